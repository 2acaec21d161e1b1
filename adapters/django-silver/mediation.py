"""Turns a usage record into counts of metered features. Silver knows counters, not calls."""

from typing import Any

LONGEST_CALL_SECONDS = 90 * 60
ROAM_LIKE_AT_HOME = "2017-06-15"
NATIONAL = ("group", "on-net", "national")


def counts(record: dict[str, Any]) -> dict[str, int]:
    """Roaming at roaming prices is outside this adapter's scope, and counts as nothing."""
    roaming, to = record.get("roaming"), record["to"]
    is_like_home = roaming == "eea" and record["at"] >= ROAM_LIKE_AT_HOME
    if roaming and not (is_like_home and to not in ("international", "premium")):
        return {}
    if to == "free" or record.get("direction") == "in":
        return {}
    if to in NATIONAL or (roaming and to == "international-eea"):
        to = "national"
    if record["type"] == "sms":
        feature = "mms" if record.get("mms") else f"{to.removesuffix('-eea')}-sms"
        return {feature: record.get("count", 1)}
    minutes = -(-min(record["seconds"], LONGEST_CALL_SECONDS) // 60)
    is_set_up = minutes > 0 and to == "national" and not roaming
    return {f"{to}-minute": minutes, "call-setup": int(is_set_up)}
