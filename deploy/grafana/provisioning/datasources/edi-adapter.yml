apiVersion: 1
datasources:
  - name: Prometheus
    uid: edi-prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    isDefault: true
    jsonData:
      timeInterval: 15s
  - name: Ledger
    uid: edi-ledger
    type: grafana-postgresql-datasource
    access: proxy
    url: postgres:5432
    user: edi_clerk
    secureJsonData:
      password: $CLERK_PASSWORD
    jsonData:
      database: edi
      sslmode: disable
      postgresVersion: 1500
      maxOpenConns: 4
