//! The fields of a table of bills. A field for each line kind follows these.

use super::{ACCOUNTS, CURRENCIES, Field, Holds};
use crate::domain::LineKind;

fields! {
    ACCOUNT: "account", Text, ACCOUNTS;
    LINE: "line", Text, "msisdn phonenumber mobilenumber subscribernumber servicenumber phone brojtelefona \
        brojmobitela telefonskibroj pretplatnickibroj mobilnibroj telefon linija prikljucak";
    INVOICE: "invoice", Text, "invoiceid invoicenumber invoiceno invoicenr billid billnumber billno documentno \
        documentnumber documentid docno brojracuna brracuna racunbroj brojdokumenta brojfakture faktura";
    DOCUMENT_TYPE: "document_type", Text, "doctype invoicetype documentkind vrstadokumenta tipdokumenta \
        vrstaracuna tipracuna";
    STATUS: "status", Text, "invoicestatus documentstatus state statusracuna statusdokumenta";
    CORRECTS: "corrects", Text, "refinvoice refinvoiceno referenceinvoice originalinvoice originalinvoiceno \
        relatedinvoice correctedinvoice creditedinvoice correctsinvoice vezaniracun izvorniracun referentniracun \
        vezanidokument vezanaracun ispravakracuna";
    PERIOD: "period", Date, "billingperiod billperiod billingmonth month obracunskorazdoblje razdoblje \
        obracunskimjesec mjesec";
    PERIOD_START: "period_start", Date, "periodfrom periodstartdate billingperiodstart billperiodstart \
        billingperiodfrom cyclestart startdate fromdate datefrom from razdobljeod obracunskorazdobljeod \
        pocetakrazdoblja obracunod datumod od";
    PERIOD_END: "period_end", Date, "periodto periodenddate billingperiodend billperiodend billingperiodto \
        cycleend enddate todate dateto to razdobljedo obracunskorazdobljedo krajrazdoblja zavrsetakrazdoblja \
        obracundo datumdo do";
    YEAR: "year", Text, "godina";
    ISSUED: "issued", Date, "issuedate issuedon invoicedate billdate documentdate datumizdavanja datumracuna \
        datumdokumenta date datum";
    CURRENCY: "currency", Text, CURRENCIES;
    TOTAL: "total", Amount, "totalamount billtotal invoicetotal grandtotal ukupno ukupaniznos ukupniiznos \
        iznosracuna sveukupno";
    TOTAL_WITH_VAT: "total_with_vat", Amount, "totalinclvat totalincludingvat grosstotal totalgross gross \
        grossamount amountgross ukupnospdvom ukupnospdv iznosspdvom iznosspdv brutoiznos bruto";
    NET: "net", Amount, "nettotal totalnet netamount amountnet totalexclvat amountexclvat subtotal osnovica \
        poreznaosnovica ukupnobezpdva ukupnobezpdv iznosbezpdva iznosbezpdv netoiznos iznosneto neto";
    VAT: "vat", Amount, "vatamount vattotal totalvat tax taxamount pdv iznospdva iznospdv";
    ROUNDING: "rounding", Amount, "roundingamount roundingdifference zaokruzivanje zaokruzenje";
    PRIOR_BALANCE: "prior_balance", Amount, "previousbalance openingbalance balancebroughtforward \
        balanceforward broughtforward prethodnostanje prethodnisaldo prethodnidug prethodnodugovanje pocetnostanje";
    PAYMENTS: "payments", Amount, "paymentsreceived uplate primljeneuplate uplaceno";
    AMOUNT_DUE: "amount_due", Amount, "totaldue balancedue amountpayable topay zaplatiti zauplatu zaplacanje \
        ukupnozaplatiti ukupnozauplatu iznoszaplatiti iznoszauplatu";
    KIND: "kind", Text, "lineskind itemskind linekind linetype chargetype itemtype vrstastavke stavka item vrsta \
        type category description linedescription itemdescription linetext opisstavke nazivstavke opis usluga \
        nazivusluge text naziv";
    AMOUNT: "amount", Amount, "linesamount itemsamount lineamount linegross linetotal charge iznosstavke iznos";
    LINE_NET: "line_net", Amount, "linenetamount itemnet netostavke stavkaneto osnovicastavke";
    LINE_PERIOD: "line_period", Date, "";
    VAT_PERCENT: "vat_percent", Text, "vatrate taxrate stopapdva stopapdv pdvstopa poreznastopa stopa";
}

pub fn of_kind(kind: LineKind) -> Field {
    Field { index: ALL.len() + kind as usize, name: kind.name(), holds: Holds::Amount, aliases: names(kind) }
}

fn names(kind: LineKind) -> &'static str {
    match kind {
        LineKind::MonthlyFee => {
            "monthlyfees monthlycharge subscription subscriptionfee mjesecnanaknada pretplata"
        }
        LineKind::AccessFee => "networkaccessfee naknadazapristupmrezi pristupmrezi",
        LineKind::Calls => {
            "callcharges voice voiceusage voicecalls voiceminutes callminutes pozivi razgovori"
        }
        LineKind::CallSetup => "setupfee callsetupfee uspostavapoziva naknadazauspostavupoziva",
        LineKind::Sms => "smscharges smsusage messages smsporuke poruke",
        LineKind::Data => "datacharges datausage internet prijenospodataka podatkovnipromet",
        LineKind::Roaming => "roamingcharges",
        LineKind::MinimumSpend => "razlikadominimalnepotrosnje",
        LineKind::TopUp => "topups nadoplata",
        LineKind::PrepaidMemberFee => "",
        LineKind::Option => "options addon addons opcija opcije",
        LineKind::Discount => "discounts popust popusti",
        LineKind::Instalment => "instalments installment installments rata rate obrok",
        LineKind::ExitFee => "earlyterminationfee naknadazaprijevremeniraskid naknadazaraskid",
        LineKind::Clawback => "povratpopusta",
        LineKind::Other => "ostalo",
    }
}

/// A table must have one field of each of these groups. One of lines alone gets its accounts and
/// periods from the headers with the same invoice numbers.
pub const NEEDS: &[&[Field]] =
    &[&[ACCOUNT, LINE, INVOICE], &[PERIOD, PERIOD_START, ISSUED, LINE_PERIOD, KIND]];
