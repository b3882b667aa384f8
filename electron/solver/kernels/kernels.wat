;; The solver's inner loops, two doubles at a time. Addresses and widths are in bytes.
;; After a change, `node build/assemble-kernels.ts` rewrites binary.ts.
(module
  (memory (export "memory") 4)

  ;; target[i] += factor * source[i]. The width is a multiple of 32.
  (func (export "addScaled") (param $target i32) (param $source i32) (param $width i32) (param $factor f64)
    (local $factors v128) (local $end i32)
    (local.set $factors (f64x2.splat (local.get $factor)))
    (local.set $end (i32.add (local.get $source) (local.get $width)))
    (loop $cells
      (v128.store (local.get $target)
        (f64x2.add (v128.load (local.get $target)) (f64x2.mul (local.get $factors) (v128.load (local.get $source)))))
      (v128.store offset=16 (local.get $target)
        (f64x2.add (v128.load offset=16 (local.get $target))
          (f64x2.mul (local.get $factors) (v128.load offset=16 (local.get $source)))))
      (local.set $target (i32.add (local.get $target) (i32.const 32)))
      (br_if $cells (i32.lt_u (local.tee $source (i32.add (local.get $source) (i32.const 32))) (local.get $end)))))

  ;; target[i] += source[i] * source[i]. The width is a multiple of 16.
  (func (export "addSquares") (param $target i32) (param $source i32) (param $width i32)
    (local $pair v128) (local $end i32)
    (local.set $end (i32.add (local.get $source) (local.get $width)))
    (loop $cells
      (local.set $pair (v128.load (local.get $source)))
      (v128.store (local.get $target)
        (f64x2.add (v128.load (local.get $target)) (f64x2.mul (local.get $pair) (local.get $pair))))
      (local.set $target (i32.add (local.get $target) (i32.const 16)))
      (br_if $cells (i32.lt_u (local.tee $source (i32.add (local.get $source) (i32.const 16))) (local.get $end)))))

  ;; The sum of a[i] * b[i]. The width is a multiple of 32.
  (func (export "dot") (param $a i32) (param $b i32) (param $width i32) (result f64)
    (local $even v128) (local $odd v128) (local $end i32)
    (local.set $end (i32.add (local.get $a) (local.get $width)))
    (loop $cells
      (local.set $even (f64x2.add (local.get $even) (f64x2.mul (v128.load (local.get $a)) (v128.load (local.get $b)))))
      (local.set $odd
        (f64x2.add (local.get $odd) (f64x2.mul (v128.load offset=16 (local.get $a)) (v128.load offset=16 (local.get $b)))))
      (local.set $b (i32.add (local.get $b) (i32.const 32)))
      (br_if $cells (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 32))) (local.get $end))))
    (local.set $even (f64x2.add (local.get $even) (local.get $odd)))
    (f64.add (f64x2.extract_lane 0 (local.get $even)) (f64x2.extract_lane 1 (local.get $even))))

  ;; target[i] = max(without[i], shifted[i] + gain), from the top down, so that target may be the row that is read.
  (func (export "keepBetter") (param $target i32) (param $without i32) (param $shifted i32) (param $width i32) (param $gain f64)
    (local $gains v128)
    (local.set $gains (f64x2.splat (local.get $gain)))
    (block $done
      (loop $pairs
        (br_if $done (i32.lt_u (local.get $width) (i32.const 16)))
        (local.set $width (i32.sub (local.get $width) (i32.const 16)))
        (v128.store (i32.add (local.get $target) (local.get $width))
          (f64x2.pmax (v128.load (i32.add (local.get $without) (local.get $width)))
            (f64x2.add (local.get $gains) (v128.load (i32.add (local.get $shifted) (local.get $width))))))
        (br $pairs)))
    (if (local.get $width)
      (then
        (f64.store (local.get $target)
          (f64.max (f64.load (local.get $without)) (f64.add (local.get $gain) (f64.load (local.get $shifted)))))))))
