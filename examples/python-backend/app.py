"""A Flask app with a wizard and a settings form. Its page has one script tag, and nothing to build."""

import os
import secrets
from pathlib import Path

import voluptuous as vol
from flask import Flask, abort, render_template, request, send_from_directory, session
from voluptuous_serialize import convert
from werkzeug.serving import make_server

from wizard import describe, wizard

# In an app of your own, copy this folder's fieldwright.js into static/, and leave out the route for it.
ELEMENT = Path(os.environ.get("ELEMENT_DIR", Path(__file__).resolve().parents[2] / "dist" / "element"))

POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; require-trusted-types-for 'script'"

SETTINGS = vol.Schema(
    {
        vol.Required("queue"): vol.All(str, vol.Match(r"[a-z]+$", msg="Use small letters only")),
        vol.Required("paper", default="a4"): vol.In({"a4": "A4", "letter": "Letter"}),
        vol.Optional("copies", default=1): vol.All(int, vol.Range(min=1, max=99)),
    }
)
settings = {}

app = Flask(__name__)
app.config.update(SECRET_KEY=secrets.token_hex(), MAX_CONTENT_LENGTH=1024 * 1024, SESSION_COOKIE_SAMESITE="Lax")
app.register_blueprint(wizard, url_prefix="/api")


@app.before_request
def check_token():
    """What Flask-WTF's CSRFProtect does, and with the same header."""
    token = session.setdefault("token", secrets.token_hex())
    sent = request.headers.get("X-CSRFToken", "")
    if request.method not in ("GET", "HEAD") and not secrets.compare_digest(sent.encode(), token.encode()):
        abort(403)


@app.after_request
def add_policy(response):
    response.headers["Content-Security-Policy"] = POLICY
    return response


@app.errorhandler(vol.MultipleInvalid)
def refuse(invalid):
    return {"errors": [str(error) for error in invalid.errors]}, 400


@app.get("/")
def page():
    return render_template("page.html", headers={"X-CSRFToken": session["token"]}, settings=settings)


@app.get("/fieldwright.js")
def script():
    return send_from_directory(ELEMENT, "fieldwright.js")


@app.get("/settings")
def describe_settings():
    return convert(SETTINGS, custom_serializer=describe)


@app.post("/settings")
def save_settings():
    data = SETTINGS(request.get_json())
    settings.update(data)
    return "", 204


if __name__ == "__main__":
    if not (ELEMENT / "fieldwright.js").exists():
        raise SystemExit(f"{ELEMENT} has no fieldwright.js. Run `npm ci` in the checkout, or set ELEMENT_DIR.")
    server = make_server("127.0.0.1", int(os.environ.get("PORT", 3002)), app, threaded=True)
    print(f"Open http://127.0.0.1:{server.server_port} and use the password: printer", flush=True)
    server.serve_forever()
