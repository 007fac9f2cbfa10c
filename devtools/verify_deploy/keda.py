"""Stand-ins for KEDA's two kinds, which no package has. They know the fields that we use, with KEDA's types."""

import json

_TEXT, _NUMBER = {"type": "string"}, {"type": "integer"}


def _object(**fields: object) -> dict[str, object]:
    return {"type": "object", "properties": fields}


def _list_of(**fields: object) -> dict[str, object]:
    return {"type": "array", "items": _object(**fields)}


_SPECS = {
    "TriggerAuthentication": _object(secretTargetRef=_list_of(parameter=_TEXT, name=_TEXT, key=_TEXT)),
    "ScaledObject": _object(
        scaleTargetRef=_object(name=_TEXT),
        minReplicaCount=_NUMBER,
        maxReplicaCount=_NUMBER,
        pollingInterval=_NUMBER,
        triggers=_list_of(
            type=_TEXT,
            metadata={"type": "object", "additionalProperties": _TEXT},
            authenticationRef=_object(name=_TEXT),
        ),
    ),
}


def stand_ins() -> str:
    return json.dumps({"apiVersion": "v1", "kind": "List", "items": [_definition(*each) for each in _SPECS.items()]})


def _definition(kind: str, spec: object) -> dict[str, object]:
    plural = f"{kind.lower()}s"
    version = {"name": "v1alpha1", "served": True, "storage": True, "schema": {"openAPIV3Schema": _object(spec=spec)}}
    return {
        "apiVersion": "apiextensions.k8s.io/v1",
        "kind": "CustomResourceDefinition",
        "metadata": {"name": f"{plural}.keda.sh"},
        "spec": {
            "group": "keda.sh",
            "names": {"kind": kind, "plural": plural},
            "scope": "Namespaced",
            "versions": [version],
        },
    }
