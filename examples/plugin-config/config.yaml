name: Café terrace
log:
  file: terrace.log
mqtt:
  host: broker.example
  port: 8883
