# Read once, when the forum starts. The log is forum.log in this folder, unless you set `filename` or `device`.
roll-size: 1 MB
roll-keep: 3
default-level: debug # info silences the traces

# Passwords and tokens travel under keys that are redacted. A name at sign-in may be a password in the wrong field.
trace:
  - { service: authenticator, hide-args: [signIn] }
  - { service: database, hide-args: [findAccount] }
