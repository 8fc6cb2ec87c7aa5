"""Renders the page. Its scripts and styles are inline in both forms, so no media type can be wrong."""

import base64
import hashlib
import mimetypes
from dataclasses import dataclass
from importlib import metadata

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..assets import asset_path
from ..cache import fingerprint
from ..text import Language, Message, in_context, languages
from . import bundle
from .notices import NOTICES
from .tools import BuildError
from .words import page_catalogues


@dataclass(frozen=True)
class Part:
    """One file of the runtime."""

    name: str
    data: bytes

    @property
    def path(self) -> str:
        """The file's path. It includes a hash of the content, so no cache can serve another version."""
        return f"runtime/{self.name}-{fingerprint(self.data)}.bin"


def base64_text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def integrity(data: bytes) -> str:
    return f"sha256-{base64_text(hashlib.sha256(data).digest())}"


def security_policy(scripts: list[str], *, single_file: bool) -> str:
    """The Content Security Policy: no traffic with other sites. The worker (a data: URL) inherits it."""
    hashes = " ".join(f"'{integrity(script.encode())}'" for script in scripts)
    directives = {
        "default-src": "'none'",
        "script-src": f"{hashes} 'wasm-unsafe-eval'",
        "worker-src": "data:" if single_file else "data: 'self'",
        "connect-src": "'none'" if single_file else "'self'",
        "style-src": "'unsafe-inline'",
        "img-src": "data: blob:" if single_file else "data: blob: 'self'",
        "font-src": "data:",
        "base-uri": "'none'",
        "form-action": "'none'",
    }
    return "; ".join(f"{name} {sources}" for name, sources in directives.items())


class SitePage:
    """The page, hosted or as a single file. `pictures` collects the files that the hosted page uses."""

    def __init__(self, parts: list[Part], notices: str) -> None:
        self.pictures: dict[str, bytes] = {}
        self._templates = Environment(
            loader=FileSystemLoader(asset_path("templates")), autoescape=True, undefined=StrictUndefined
        )
        self._templates.filters["base64"] = base64_text
        own_name = in_context("the language's name for itself", "English")
        self._templates.globals.update(
            languages={lang: own_name.text(lang) for lang in languages()},
            msg=str,
            in_context=lambda context, english: f"{context}\x04{english}",
            translated=lambda english, lang: Message(english, {}).text(lang),
            pictures_of=_pictures_of,
        )
        self._context = {"version": metadata.version("jadwarna"), "catalogues": page_catalogues()}
        # The guard is not bundled: it must run in browsers older than the bundler's output needs.
        self._guard = (asset_path("site") / "js/runtime/guard.js").read_text(encoding="utf-8")
        self._app = bundle.script("runtime/entry.js")
        if "<!--" in self._app and "<script" in self._app:
            raise BuildError("The app's script holds both <!-- and <script, so it cannot be inlined.")
        self._style = bundle.style_sheet()
        self._parts = parts
        self._notices_data_url = f"data:text/plain;charset=utf-8;base64,{base64_text(notices.encode())}"

    def render(self, *, single_file: bool) -> str:
        head = self._fragment(
            "head",
            policy=security_policy([self._guard, self._app], single_file=single_file),
            style=self._style,
        )
        scripts = self._fragment(
            "scripts",
            guard=self._guard,
            app=self._app,
            parts=self._parts,
            single_file=single_file,
        )
        return self._templates.get_template("site/index.html").render(
            self._context,
            head=head,
            scripts=scripts,
            single_file=single_file,
            notices_url=self._notices_data_url if single_file else NOTICES,
            asset=_data_url if single_file else self._hosted_url,
        )

    def _fragment(self, name: str, **context: object) -> Markup:
        return Markup(self._templates.get_template(f"site/runtime/{name}.html").render(context))

    def _hosted_url(self, name: str) -> str:
        source = asset_path("site") / name
        data = source.read_bytes()
        path = f"runtime/{source.stem}-{fingerprint(data)}{source.suffix}"
        self.pictures[path] = data
        return path


def _pictures_of(step: str) -> dict[str, list[Language]]:
    """The guide's pictures of a step, each with its languages. A language with none uses the English one."""
    serving: dict[str, list[Language]] = {}
    for lang in languages():
        name = f"guide/{step}-{lang}.webp"
        serving.setdefault(name if (asset_path("site") / name).exists() else next(iter(serving)), []).append(
            lang
        )
    return serving


def _data_url(name: str) -> str:
    # The built-in table: the system's own differs between machines.
    kind = "image/webp" if name.endswith(".webp") else mimetypes.MimeTypes().guess_type(name)[0]
    return f"data:{kind};base64,{base64_text((asset_path('site') / name).read_bytes())}"
