apiVersion: 1
providers:
  - name: edi-adapter
    folder: edi-adapter
    type: file
    options:
      path: /etc/grafana/dashboards
