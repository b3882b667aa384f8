// Imported first, this makes a process a later Kroj, with one long migration more.
import { migrations } from '../../../db/migrations/index.ts';

if (process.argv[2] === 'migration') {
  (migrations as unknown[]).push((db) => {
    // A small cache makes SQLite write to the file long before it commits.
    db.pragma('cache_size = 10');
    db.exec(`
      UPDATE parts SET label = 'migrated';
      CREATE TABLE later AS
        WITH RECURSIVE counted (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted LIMIT 50000)
        SELECT n, hex(n) FROM counted;
      UPDATE orders SET note = 'migrated';
    `);
  });
}
