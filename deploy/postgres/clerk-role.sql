-- A login for Grafana that can read the views whose names start with edi_, and nothing else. Safe to run again.
-- Run it on the ledger's database, after a worker has started once:
--     psql --set=password=... [--set=role=NAME] [--set=schema=NAME] --file=clerk-role.sql DATABASE_URL
-- The schema is found by itself, unless the database holds several ledgers.
\set ON_ERROR_STOP on
\if :{?role}
\else
    \set role edi_clerk
\endif
\if :{?schema}
\else
    \set schema ''
\endif

SELECT count(*) = 1 AS found, coalesce(min(schemaname::text), '') AS schema, current_database() AS database
FROM pg_views WHERE viewname = 'edi_lookup' AND :'schema' IN ('', schemaname) \gset
\if :found
\else
    DO $$ BEGIN
        RAISE 'found no view edi_lookup, or several' USING HINT = 'Start a worker once, or add --set=schema=NAME.';
    END $$;
\endif

SELECT format('CREATE ROLE %I', :'role') WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = :'role') \gexec
ALTER ROLE :"role" LOGIN PASSWORD :'password' CONNECTION LIMIT 10;
ALTER ROLE :"role" SET default_transaction_read_only = on;
ALTER ROLE :"role" SET statement_timeout = '30s';
-- The dashboard names the view without a schema.
ALTER ROLE :"role" IN DATABASE :"database" SET search_path = :"schema";
GRANT USAGE ON SCHEMA :"schema" TO :"role";
GRANT SELECT ON :"schema".edi_lookup, :"schema".edi_search, :"schema".edi_work, :"schema".edi_process TO :"role";
