"""Puts django-silver behind tariffcheck's protocol. Every amount comes from silver's invoices."""

import json
import sys
from collections import defaultdict
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from django.apps import apps
from django.db import transaction
from django.utils import timezone
from django.utils.module_loading import import_string

import installation
import mediation

DAY = timedelta(days=1)
EURO_DAY = date(2023, 1, 1)


def set_clock(day: date) -> None:
    """Silver reads the time from Django, and a history spans years."""
    timezone.now = lambda: datetime.combine(day, time(12), UTC)


class Account:
    """One silver customer, with a subscription to the plan and one to the access fee."""

    def __init__(self, plan: str, day: date) -> None:
        self.plan = plan
        self.customer = installation.create("Customer", consolidated_billing=True)
        self.subscribe(day)

    def subscribe(self, day: date) -> None:
        plans = apps.get_model("silver", "Plan").objects.filter(currency="EUR" if day >= EURO_DAY else "HRK")
        self.subscriptions = [
            installation.create("Subscription", customer=self.customer, plan=plans.get(name=name))
            for name in (self.plan, installation.ACCESS_FEE)
        ]
        for subscription in self.subscriptions:
            subscription.activate()
            subscription.save()

    def cancel(self) -> None:
        for subscription in self.subscriptions:
            subscription.cancel(when="now")
            subscription.save()

    def count(self, feature: str, units: int) -> None:
        subscription = self.subscriptions[0]
        log, _ = subscription.mf_log_entries.get_or_create(
            metered_feature=subscription.plan.metered_features.get(name=feature),
            start_date=subscription.bucket_start_date(),
            end_date=subscription.bucket_end_date(),
            defaults={"consumed_units": 0},
        )
        log.consumed_units += units
        log.save()

    def run_billing(self) -> None:
        import_string("silver.documents_generator.DocumentsGenerator")().generate(customers=[self.customer])

    def bills(self) -> list[dict[str, Any]]:
        invoices = apps.get_model("silver", "Invoice").objects.filter(customer=self.customer)
        return [as_bill(invoice) for invoice in invoices.order_by("id")]


def as_bill(invoice: Any) -> dict[str, Any]:
    entries = list(invoice.invoice_entries.select_related("product_code"))
    return {
        "period": f"{entries[0].start_date:%Y-%m}",
        "currency": invoice.currency,
        "total": str(invoice.total),
        "lines": [
            {"kind": installation.line_kind(entry.product_code.value), "amount": str(entry.total)}
            for entry in entries
        ],
    }


def bill(history: dict[str, Any]) -> dict[str, Any]:
    """Lives through the history a day at a time, with a billing run on each 1st."""
    activation, *later = history["events"]
    events = defaultdict(list)
    for event in later:
        if event["type"] not in ("call", "sms", "terminate"):
            raise ValueError(f"`{event['type']}` is outside this adapter's scope")
        events[date.fromisoformat(event["at"][:10])].append(event)
    day = date.fromisoformat(activation["at"][:10])
    set_clock(day)
    account = Account(activation["plan"], day)
    while f"{day:%Y-%m}" <= history["until"][:7]:
        for record in (event for event in events[day] if event["type"] != "terminate"):
            for feature, units in mediation.counts(record).items():
                account.count(feature, units)
        # A contract runs to the end of its last day. Kuna subscriptions end with the kuna.
        has_left = any(event["type"] == "terminate" for event in events[day])
        day += DAY
        if has_left or day == EURO_DAY:
            account.cancel()
        set_clock(day)
        if has_left or day.day == 1:
            account.run_billing()
        if has_left:
            break
        if day == EURO_DAY:
            account.subscribe(day)
    return {"account": history["account"], "bills": account.bills()}


def main() -> None:
    installation.install()
    for line in sys.stdin:
        with transaction.atomic():
            outcome = bill(json.loads(line))
            transaction.set_rollback(True)
        print(json.dumps(outcome), flush=True)


if __name__ == "__main__":
    main()
