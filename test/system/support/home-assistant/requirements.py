"""Prints, as JSON, the packages that Home Assistant's default integrations and the named ones need."""

import json
import sys
from importlib.resources import files

from homeassistant import bootstrap

ROOT = files("homeassistant")
manifests = {}


def visit(domain):
    file = ROOT / "components" / domain / "manifest.json"
    if domain in manifests or not file.is_file():
        return
    manifests[domain] = json.loads(file.read_bytes())
    for relation in ("dependencies", "after_dependencies"):
        for other in manifests[domain].get(relation, ()):
            visit(other)


for wanted in {*bootstrap.CORE_INTEGRATIONS, *bootstrap.DEFAULT_INTEGRATIONS, *sys.argv[1:]}:
    visit(wanted)

packages = {package for manifest in manifests.values() for package in manifest.get("requirements", ())}
json.dump({"constraints": str(ROOT / "package_constraints.txt"), "packages": sorted(packages)}, sys.stdout)
