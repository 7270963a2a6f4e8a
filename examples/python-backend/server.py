"""A backend with only Home Assistant's four flow routes, on voluptuous and voluptuous-serialize.

It also serves the folder that is its first argument, which holds the page.
"""

import json
import os
import sys
import uuid
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

import voluptuous as vol
from voluptuous_serialize import UNSUPPORTED, convert

MAX_BODY = 1024 * 1024

FORMS = {
    "user": vol.Schema(
        {
            vol.Required("host"): vol.All(str, vol.Match(r"[\w.-]+$")),
            vol.Required("password"): str,
            vol.Optional("port", default=80): vol.All(int, vol.Range(min=1, max=65535)),
        }
    ),
    "mode": vol.Schema({vol.Required("next_step_id"): vol.In(["polling"])}),
    "polling": vol.Schema({vol.Required("scan_interval"): vol.In({30: "Often", 300: "Seldom"})}),
}

flows: dict[str, dict[str, Any]] = {}


def describe(node: Any) -> Any:
    """voluptuous-serialize has no word for a pattern, so only this server checks it."""
    return {} if isinstance(node, vol.Match) else UNSUPPORTED


def show(flow_id: str, errors: dict[str, str] | None = None) -> dict[str, Any]:
    step = flows[flow_id]["step"]
    common = {"flow_id": flow_id, "handler": "printer", "step_id": step}
    if step == "mode":
        return {**common, "type": "menu", "menu_options": ["polling"]}
    fields = convert(FORMS[step], custom_serializer=describe)
    return {**common, "type": "form", "data_schema": fields, "errors": errors}


def advance(flow_id: str, answer: Any) -> dict[str, Any]:
    flow = flows[flow_id]
    data = FORMS[flow["step"]](answer)
    if flow["step"] == "user" and data["password"] != "printer":
        return show(flow_id, {"password": "invalid_auth"})
    flow["data"].update(data)
    if flow["step"] == "polling":
        title = "{host}:{port}, every {scan_interval} s".format(**flows.pop(flow_id)["data"])
        return {"type": "create_entry", "flow_id": flow_id, "handler": "printer", "title": title}
    flow["step"] = data.get("next_step_id", "mode")
    return show(flow_id)


class Handler(SimpleHTTPRequestHandler):
    def answer(self, status: int, body: Any) -> None:
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def route(self) -> None:
        flow_id = self.path.removeprefix("/api/flow/")
        size = int(self.headers.get("Content-Length", 0))
        if size > MAX_BODY:
            return self.answer(413, {"message": "The body is too large"})
        body = self.rfile.read(size)
        if (self.command, self.path) == ("POST", "/api/flow"):
            flow_id = uuid.uuid4().hex
            flows[flow_id] = {"step": "user", "data": {}}
            return self.answer(200, show(flow_id))
        if flow_id not in flows:
            return self.answer(404, {"message": "There is no such flow"})
        if self.command == "GET":
            return self.answer(200, show(flow_id))
        if self.command == "DELETE":
            del flows[flow_id]
            return self.answer(200, {"message": "The flow is cancelled"})
        try:
            self.answer(200, advance(flow_id, json.loads(body)))
        except vol.MultipleInvalid as invalid:
            self.answer(400, {"errors": {str((error.path or ["base"])[0]): error.msg for error in invalid.errors}})
        except ValueError:
            self.answer(400, {"message": "The body is not JSON"})

    do_POST = do_DELETE = route

    def do_GET(self) -> None:
        self.route() if self.path.startswith("/api/") else super().do_GET()


server = ThreadingHTTPServer(("127.0.0.1", int(os.environ.get("PORT", 3002))), partial(Handler, directory=sys.argv[1]))
print(f"Open http://127.0.0.1:{server.server_port} and use the password: printer", flush=True)
server.serve_forever()
