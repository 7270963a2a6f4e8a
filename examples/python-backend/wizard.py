"""A wizard with only Home Assistant's four flow routes, on voluptuous and voluptuous-serialize."""

import uuid

import voluptuous as vol
from flask import Blueprint, abort, request
from voluptuous_serialize import UNSUPPORTED, convert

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

wizard = Blueprint("wizard", __name__)
flows = {}


def describe(node):
    """voluptuous-serialize has no word for a pattern, so only this server checks it."""
    return {} if isinstance(node, vol.Match) else UNSUPPORTED


def find(flow_id):
    return flows.get(flow_id) or abort(404)


@wizard.post("/flow")
def start():
    flow_id = uuid.uuid4().hex
    flows[flow_id] = {"step": "user", "data": {}}
    return show(flow_id)


@wizard.get("/flow/<flow_id>")
def show(flow_id, errors=None):
    step = find(flow_id)["step"]
    common = {"flow_id": flow_id, "handler": "printer", "step_id": step}
    if step == "mode":
        return {**common, "type": "menu", "menu_options": ["polling"]}
    fields = convert(FORMS[step], custom_serializer=describe)
    return {**common, "type": "form", "data_schema": fields, "errors": errors}


@wizard.post("/flow/<flow_id>")
def advance(flow_id):
    flow = find(flow_id)
    try:
        data = FORMS[flow["step"]](request.get_json())
    except vol.MultipleInvalid as invalid:
        return {"errors": {str((error.path or ["base"])[0]): error.msg for error in invalid.errors}}, 400
    if flow["step"] == "user" and data["password"] != "printer":
        return show(flow_id, {"password": "invalid_auth"})
    flow["data"].update(data)
    if flow["step"] == "polling":
        title = "{host}:{port}, every {scan_interval} s".format(**flows.pop(flow_id)["data"])
        return {"type": "create_entry", "flow_id": flow_id, "handler": "printer", "title": title}
    flow["step"] = data.get("next_step_id", "mode")
    return show(flow_id)


@wizard.delete("/flow/<flow_id>")
def cancel(flow_id):
    find(flow_id)
    del flows[flow_id]
    return {"message": "The flow is cancelled"}
