apiVersion: 1

providers:
  - name: faultcast
    type: file
    options:
      path: /etc/faultcast/dashboards
