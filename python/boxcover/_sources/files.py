"""Files, their bytes, and networks that were read before."""

import os
from collections.abc import Mapping

from boxcover._call import Call
from boxcover._keywords import READING
from boxcover._network import Network, Origin
from boxcover._sources.crossing import kept_of


def _stamp_of(path: str) -> tuple[str, int, int] | None:
    if path == "-" or not os.path.isfile(path):
        return None
    status = os.stat(path)
    return os.path.abspath(path), status.st_size, status.st_mtime_ns


def open_origin(
    function: str, origin: Origin, keywords: Mapping[str, object]
) -> tuple[Call, Network]:
    if origin.has_numbered_nodes and keywords.get("weight") == "weight":
        # A model's lengths are a column without a name.
        keywords = {**keywords, "weight": None}
    text = origin.text
    call = Call(function, keywords, origin.name if text is None else "")
    if text is not None:
        loaded = call.wait_for(lambda: call.job.load_bytes(origin.name, text))
        return call, Network(loaded, None, call.keywords, origin)
    stamp = _stamp_of(origin.name)
    loaded = call.wait_for(call.job.load_path)
    # A pipe cannot be read twice, but a name of the catalogue can.
    is_lasting = stamp or not (origin.name == "-" or os.path.exists(origin.name))
    origin = Origin(origin.name, stamp=stamp)
    return call, Network(loaded, None, call.keywords, origin if is_lasting else None)


def open_again(
    function: str, network: Network, keywords: Mapping[str, object]
) -> tuple[Call, Network]:
    earlier = {name: value for name, value in network._keywords.items() if name in READING}
    keywords = {**earlier, **keywords}
    if network._keywords.get("component") == "largest":
        keywords = {**keywords, "component": "largest"}
    origin = network._origin
    call = Call(function, keywords, origin.stamp[0] if origin and origin.stamp else "")
    anew = {name: value for name, value in call.keywords.items() if name in READING}
    changed = [name for name, value in anew.items() if earlier.get(name) != value]
    # An iterator among the caller's values is spent by now.
    keywords |= call.keywords
    if origin is not None and (changed or call.job.keeps_weights()):
        return open_origin(function, _unchanged(origin), keywords)
    if changed:
        raise ValueError(
            f"this network was read without that {changed[0]}=; pass it to read(), or pass the "
            "original graph here"
        )
    loaded = call.wait_for(lambda: call.job.load_again(network._loaded))
    nodes = None if network._nodes is None else kept_of(loaded, network._nodes)
    return call, Network(loaded, nodes, call.keywords, origin)


def _unchanged(origin: Origin) -> Origin:
    if origin.stamp is None:
        return origin
    path = origin.stamp[0]
    if _stamp_of(path) != origin.stamp:
        raise ValueError(f"{path} has changed since it was read; read it again")
    return Origin(path)
