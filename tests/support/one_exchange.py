"""The service's main job, with the standard library alone: tools/check_lowest.py runs it."""

import json
import subprocess
import sys
from urllib.request import ProxyHandler, Request, build_opener

OPENED = {
    "type": "account_opened",
    "date": "2025-01-01",
    "tariff": "pacificorp-or",
    "schedule": "4",
}
READ = {"type": "read", "id": "r", "date": "2025-01-31", "usage": 500}

command = ["meterlaw", "serve", "--prices", sys.argv[1], "--store", "served.db", "--port", "0"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
    try:
        url, client = server.stdout.readline().split()[-1], build_opener(ProxyHandler({}))

        def call(path, body=None):
            data = body and json.dumps(body).encode()
            request = Request(url + path, data, {"Content-Type": "application/json"})
            return client.open(request, timeout=60).read().decode()

        call("events", OPENED)
        bill = json.loads(call("events", READ))["outcomes"][-1]
        assert json.loads(call("accounts/default?as_of=2025-02-01"))["balance"] == bill["balance"]
        assert "/events" in json.loads(call("openapi.json"))["paths"]
        assert "Open reviews" in call("")
    finally:
        server.terminate()
assert server.returncode == 0
