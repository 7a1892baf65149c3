# The forum follows this file while it runs. An edit applies whole, or is refused and changes nothing.
title: Needle forum
port: 0 # any free port
digest:
  everySeconds: 60 # 0 turns the job off
database:
  cacheKiB: 2048
  # With a URL, the forum runs on PostgreSQL, and not on the file forum.db.
  # url: postgres://forum:password@localhost/forum
  # poolSize: 10
