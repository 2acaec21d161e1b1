<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tariffcheck" tests="43" failures="3" errors="0">
    <testsuite name="tariffcheck.audit" tests="43" skipped="32" errors="0" failures="3">
        <properties>
            <property name="illustrative_prices" value="true"/>
        </properties>
        <testcase name="access-fee-per-line" classname="tariffcheck.audit"/>
        <testcase name="allowance-notices" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="budget-floor" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="call-length" classname="tariffcheck.audit"/>
        <testcase name="clawback-once-in-window" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="contract-notices" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="currency-of-period" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="deflation-cut" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="diff" classname="tariffcheck.audit">
            <failure message="9 findings">exit-fee-uncapped: 2 findings in 1 account, 76.00 EUR overcharged
Charges all remaining fees, even when the discounts received are less. It explains 1 of 1 account with such differences, contradicted by none.
- account K4102, 2025-10, examples/operator/invoice_lines.csv:15: `exit-fee` comes to 196.00, not 120.00
- account K4102, 2025-10, examples/operator/invoice_lines.csv:15: the exit fee is 196.00, but it may not exceed the lesser of the remaining fees (196.00) and the discounts received (120.00)

family-fee-on-each-line: 2 findings in 1 account, 36.90 EUR overcharged
A family&apos;s one monthly fee was billed on more than one of its lines.
- account K4107, 2025-09, examples/operator/invoice_lines.csv:68: `monthly-fee` comes to 73.80, not 36.90
- account K4107, 2025-09, examples/operator/invoice_lines.csv:68: the monthly fee is 73.80, but the plans and days served come to at most 36.90

old-plan-billed: 2 findings in 1 account, 5.51 EUR overcharged
The fee of the old plan was billed after the change to the new one.
- account K4106, 2025-10, examples/operator/invoice_lines.csv:58: `monthly-fee` comes to 24.50, not 18.99
- account K4106, 2025-10, examples/operator/invoice_lines.csv:58: the monthly fee is 24.50, but the plans and days served come to at most 18.99

wrong-price (minute: 0.19 for 0.16): 5 findings in 1 account, 2.82 EUR overcharged
The minute was charged at 0.19, where 0.16 is due.
- account K4104, 2025-09, record Z00092, examples/operator/cdrs.csv:93: a call of 2213 s to on-net at 2025-10-01T18:11:16+02:00 costs 5.57, not 4.70
- account K4104, 2025-09, record Z00110, examples/operator/cdrs.csv:111: a call of 2211 s to on-net at 2025-10-06T01:01:48+02:00 costs 7.09, not 5.98
- account K4104, 2025-09, record Z00127, examples/operator/cdrs.csv:128: a call of 61 s to on-net at 2025-10-10T20:17:40+02:00 costs 0.44, not 0.38

Bills that add up wrong records: 1 finding in 1 account
- account K4104, 2025-09, examples/operator/invoice_lines.csv:37: `calls` comes to 17.86, not 15.04</failure>
        </testcase>
        <testcase name="downgrade-waits" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="early-upgrade-lesser-of" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="eea-as-at-home" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="exit-fee-lesser-of" classname="tariffcheck.audit">
            <failure message="1 finding">exit-fee-uncapped: 2 findings in 1 account, 76.00 EUR overcharged
Charges all remaining fees, even when the discounts received are less. It explains 1 of 1 account with such differences, contradicted by none.
- account K4102, 2025-10, examples/operator/invoice_lines.csv:15: `exit-fee` comes to 196.00, not 120.00
- account K4102, 2025-10, examples/operator/invoice_lines.csv:15: the exit fee is 196.00, but it may not exceed the lesser of the remaining fees (196.00) and the discounts received (120.00)</failure>
        </testcase>
        <testcase name="fee-as-listed" classname="tariffcheck.audit">
            <failure message="2 findings">family-fee-on-each-line: 2 findings in 1 account, 36.90 EUR overcharged
A family&apos;s one monthly fee was billed on more than one of its lines.
- account K4107, 2025-09, examples/operator/invoice_lines.csv:68: `monthly-fee` comes to 73.80, not 36.90
- account K4107, 2025-09, examples/operator/invoice_lines.csv:68: the monthly fee is 73.80, but the plans and days served come to at most 36.90

old-plan-billed: 2 findings in 1 account, 5.51 EUR overcharged
The fee of the old plan was billed after the change to the new one.
- account K4106, 2025-10, examples/operator/invoice_lines.csv:58: `monthly-fee` comes to 24.50, not 18.99
- account K4106, 2025-10, examples/operator/invoice_lines.csv:58: the monthly fee is 24.50, but the plans and days served come to at most 18.99</failure>
        </testcase>
        <testcase name="free-inside-allowance" classname="tariffcheck.audit"/>
        <testcase name="handset-invoice" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="index-not-before-start" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="index-once-a-year" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="index-outside-band" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="index-within-rate" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="instalments-add-up" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="instalments-within-price" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="invoice-adds-up" classname="tariffcheck.audit"/>
        <testcase name="member-limits" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="minimum-spend" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="no-carry-over" classname="tariffcheck.audit"/>
        <testcase name="no-exit-fee-when-free" classname="tariffcheck.audit"/>
        <testcase name="no-free-way-out" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="on-sale" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="one-change-a-period" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="period-dates" classname="tariffcheck.audit"/>
        <testcase name="reduction-needs-direct-debit" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="remaining-fees-owed" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="roaming-as-priced" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="throttle-and-block" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="top-up-cap" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="top-up-credited" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="total-adds-up" classname="tariffcheck.audit"/>
        <testcase name="trial-exit-free" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="unearned-benefit-only" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="waits-for-bills" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="withdrawal-deadline" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="withdrawal-refunded" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <system-out>Prices are illustrative: they are invented, not an operator&apos;s. Give the real price list with --prices.</system-out>
    </testsuite>
</testsuites>
