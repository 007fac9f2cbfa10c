"""The Grafana dashboards in deploy/grafana/dashboards, as code. `./dev generate` writes them."""
