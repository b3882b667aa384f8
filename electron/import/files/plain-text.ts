const ENTITIES: Record<string, string> = { nbsp: ' ', amp: '&', quot: '"', lt: '<', gt: '>', times: '×', deg: '°' };

/** Markdown or HTML without its emphasis, links, pictures, tags and formula marks. */
export function plainText(text: string): string {
  if (!/[*_`[<&\\]/.test(text)) return text;
  return text
    .replace(/\$([^$]{1,80})\$/g, (all, formula: string) =>
      formula.includes('\\') ? formula.replaceAll('\\times', '×').replace(/\\text\{([^{}]*)\}/g, '$1') : all,
    )
    .replace(/!\[[^[\]]*\]\([^()]*\)/g, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/<br ?\/?>/gi, '\n')
    .replace(/<\/?(?:a|b|i|u|p|em|strong|span|div|img|code|sub|sup|font|center|small)(?: [^<>]*)?\/?>/gi, '')
    .replace(/(?<![\p{L}\p{N}])(\*{1,3}|_{1,2}|`)(?=\S)([^*`]+?)\1(?![\p{L}\p{N}])/gu, '$2')
    .replace(/&(\w+);|&#(\d{2,4});/g, (all, name?: string, code?: string) =>
      code ? String.fromCharCode(Number(code)) : (ENTITIES[name ?? ''] ?? all),
    )
    .replace(/\\([|*_#])/g, '$1');
}
