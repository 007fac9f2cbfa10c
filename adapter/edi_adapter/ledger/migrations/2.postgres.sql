-- These values come compressed, so PostgreSQL need not try again.
ALTER TABLE original ALTER COLUMN body SET STORAGE EXTERNAL;
ALTER TABLE outbox ALTER COLUMN outputs SET STORAGE EXTERNAL;
