<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tariffcheck" tests="34" failures="2" errors="0">
    <testsuite name="tariffcheck.audit" tests="34" skipped="25" errors="0" failures="2">
        <properties>
            <property name="illustrative_prices" value="true"/>
        </properties>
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
        <testcase name="currency-of-period" classname="tariffcheck.audit"/>
        <testcase name="deflation-cut" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="diff" classname="tariffcheck.audit">
            <failure message="8 findings">exit-fee-uncapped: 2 findings in 1 account, 550.00 HRK overcharged
Charges all remaining fees, even when the discounts received are less.
- account 1004, 2016-03, examples/bills.csv:12: `exit-fee` comes to 850.00, not 300.00
- account 1004, 2016-03, examples/bills.csv:12: the exit fee is 850.00, but it may not exceed the lesser of the remaining fees (850.00) and the discounts received (300.00)

failed-call-counted: 4 findings in 1 account, 1.00 HRK overcharged
Counts an unanswered call as a started minute.
- account 1002, 2016-03, record c016, examples/calls.csv:5: a call of 0 s to national at 2016-03-03T10:21:32+01:00 costs 0.25, not 0.00
- account 1002, 2016-03, record c020, examples/calls.csv:21: a call of 0 s to national at 2016-03-11T11:59:44+01:00 costs 0.25, not 0.00
- account 1002, 2016-03, record c027, examples/calls.csv:49: a call of 0 s to on-net at 2016-03-25T14:06:37+01:00 costs 0.25, not 0.00

Calls across midnight: 1 finding in 1 account, 0.99 HRK undercharged
- account 1001, 2016-03, record c015, examples/calls.csv:58: a call of 90 s to on-net at 2016-03-30T23:59:30+02:00 costs 1.24, not 2.23

Bills that add up wrong records: 2 findings in 2 accounts
- account 1001, 2016-03, examples/bills.csv:2: `calls` comes to 53.46, not 54.45
- account 1002, 2016-03, examples/bills.csv:6: `call-setup` comes to 3.50, not 2.50</failure>
        </testcase>
        <testcase name="downgrade-waits" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="early-upgrade-lesser-of" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="exit-fee-lesser-of" classname="tariffcheck.audit">
            <failure message="1 finding">exit-fee-uncapped: 2 findings in 1 account, 550.00 HRK overcharged
Charges all remaining fees, even when the discounts received are less.
- account 1004, 2016-03, examples/bills.csv:12: `exit-fee` comes to 850.00, not 300.00
- account 1004, 2016-03, examples/bills.csv:12: the exit fee is 850.00, but it may not exceed the lesser of the remaining fees (850.00) and the discounts received (300.00)</failure>
        </testcase>
        <testcase name="fee-as-listed" classname="tariffcheck.audit"/>
        <testcase name="free-inside-allowance" classname="tariffcheck.audit"/>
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
        <testcase name="instalments-within-price" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="member-limits" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="minimum-spend" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="no-carry-over" classname="tariffcheck.audit"/>
        <testcase name="no-exit-fee-when-free" classname="tariffcheck.audit">
            <skipped message="not exercised"/>
        </testcase>
        <testcase name="on-sale" classname="tariffcheck.audit"/>
        <testcase name="one-change-a-period" classname="tariffcheck.audit">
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
        <system-out>Prices are illustrative: they are invented, not an operator&apos;s. Give the real price list with --prices.</system-out>
    </testsuite>
</testsuites>
