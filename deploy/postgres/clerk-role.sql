-- A login for Grafana that can read the view edi_lookup and nothing else. Safe to run again.
-- Run it on the ledger's database, after a worker has started once:
--     psql --set=password=... [--set=role=NAME] --file=clerk-role.sql LEDGER_URL
\set ON_ERROR_STOP on
\if :{?role}
\else
    \set role edi_clerk
\endif

SELECT format('CREATE ROLE %I', :'role') WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = :'role') \gexec
ALTER ROLE :"role" LOGIN PASSWORD :'password' CONNECTION LIMIT 10;
ALTER ROLE :"role" SET default_transaction_read_only = on;
ALTER ROLE :"role" SET statement_timeout = '30s';
GRANT SELECT ON edi_lookup TO :"role";
