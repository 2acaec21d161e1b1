"""A fresh django-silver on an in-memory SQLite database, with the catalogue entered."""

import tomllib
from decimal import Decimal
from pathlib import Path
from typing import Any

import django
from django.apps import apps
from django.conf import settings
from django.core.management import call_command

CATALOGUE = tomllib.loads(Path(__file__).with_name("catalogue.toml").read_text(encoding="utf-8"))
ACCESS_FEE = "access-fee"


def install() -> None:
    settings.configure(
        INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "silver"],
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
        DEFAULT_AUTO_FIELD="django.db.models.AutoField",
        MIGRATION_MODULES={"auth": None, "contenttypes": None, "silver": None},
        TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
        USE_TZ=True,
        TIME_ZONE="UTC",
        PAYMENT_PROCESSORS={},
        SILVER_AUTOMATICALLY_CREATE_TRANSACTIONS=False,
    )
    django.setup()
    call_command("migrate", run_syncdb=True, verbosity=0)
    provider = create(
        "Provider",
        name="Operator",
        flow="invoice",
        invoice_series="A",
        invoice_starting_number=1,
        prebill_plan=False,
    )
    for currency, amount in CATALOGUE["access_fee"].items():
        add_plan(provider, ACCESS_FEE, ACCESS_FEE, amount, currency)
        for name, entry in CATALOGUE["plans"].items():
            plan = add_plan(provider, name, "monthly-fee", entry["fee"][currency], currency)
            for feature in CATALOGUE["features"]:
                plan.metered_features.add(add_feature(feature, entry["included"].get(feature, 0), currency))


def create(model: str, **fields: Any) -> Any:
    return apps.get_model("silver", model).objects.create(**fields)


def product_code(value: str) -> Any:
    return apps.get_model("silver", "ProductCode").objects.get_or_create(value=value)[0]


def line_kind(code: str) -> str:
    """A fee's product code is its line kind."""
    return str(CATALOGUE["features"][code]["kind"]) if code in CATALOGUE["features"] else code


def add_plan(provider: Any, name: str, code: str, amount: str, currency: str) -> Any:
    return create(
        "Plan",
        name=name,
        interval="month",
        interval_count=1,
        amount=Decimal(amount),
        currency=currency,
        product_code=product_code(code),
        provider=provider,
    )


def add_feature(name: str, included: int, currency: str) -> Any:
    return create(
        "MeteredFeature",
        name=name,
        unit="unit",
        price_per_unit=Decimal(CATALOGUE["features"][name][currency]),
        included_units=included,
        product_code=product_code(name),
    )
