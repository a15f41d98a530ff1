global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  # List every instance: each reports only the campaigns that it runs.
  - job_name: faultcast
    authorization:
      # docker-compose.yml writes FAULTCAST_TOKEN here.
      credentials_file: /tmp/faultcast-token
    static_configs:
      - targets: ["faultcast:8080"]
