global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  # Compose's DNS has one address for each worker, however many `--scale` starts.
  - job_name: edi-adapter
    dns_sd_configs:
      - names: [worker]
        type: A
        port: 9464
        refresh_interval: 10s
  # A bridge that is not started has no address, and so is no target.
  - job_name: edi-bridges
    dns_sd_configs:
      - names: [folder-bridge, http-bridge]
        type: A
        port: 9464
        refresh_interval: 30s
  - job_name: edi-console
    dns_sd_configs:
      - names: [console]
        type: A
        port: 9464
        refresh_interval: 30s
