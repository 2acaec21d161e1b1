//! The fields of a table of subscriptions.

use super::{CURRENCIES, CYCLE_DAYS, Field, Holds, NUMBERS, PAYERS};

// A contract's start is that of the service, and its end that of the commitment, unless another column
// gives those. So each comes early in one list and last in the other.
fields! {
    ACCOUNT: "account", Text, PAYERS;
    NUMBER: "number", Text, NUMBERS;
    PLAN: "plan", Text, "planid planname plancode currentplan currenttariff tariff tariffname tariffplan \
        tariffid tariffcode rateplan rateplanname priceplan priceplanname tarifa nazivtarife tarifnimodel \
        tarifniplan tarifnipaket trenutnatarifa sifratarife paket nazivpaketa package packagename product \
        productname offer offername proizvod";
    START: "start", Date, "startdate activationdate datumaktivacije activatedon activatedat activated activation \
        aktivacija servicestart servicestartdate subscriptionstart datumukljucenja datumpocetka pocetak \
        pocetakusluge aktivanod aktivnaod activefrom activesince startedon startedat connectiondate \
        connectedon ukljucenje aktiviran aktivirano pocetakpretplate validfrom vrijediod datumod \
        contractstart contractstartdate pocetakugovora datumugovora";
    END: "end", Date, "enddate terminationdate terminatedon terminatedat terminated termination deactivationdate \
        deactivatedon deactivatedat deactivated disconnectiondate disconnectdate disconnectedon \
        cancellationdate cancelledon canceledon churndate ceasedate closedon closedate endedon endedat serviceend \
        serviceenddate subscriptionend lastday activeto activeuntil datumraskida raskid datumdeaktivacije \
        deaktivacija datumiskljucenja iskljucenje datumprestanka prestanak datumzavrsetka zavrsetak kraj \
        krajusluge krajpretplate aktivando aktivnado validto validuntil vrijedido datumdo \
        contractend contractenddate krajugovora";
    STATUS: "status", Text, "subscriptionstatus linestatus servicestatus simstatus statuspretplate \
        statuslinije statusprikljucka statususluge contractstatus statusugovora stanje state active isactive \
        aktivan";
    COMMITMENT_START: "commitment_start", Date, "commitmentstartdate commitmentfrom committedfrom commitstart \
        minimumtermstart minimumtermstartdate minimumtermfrom mintermstart mintermstartdate mintermfrom \
        termstart termstartdate bindingstart bindingfrom lockinstart lockinfrom ugovornaobvezaod \
        ugovornaobavezaod obvezaod obavezaod pocetakobveze pocetakobaveze pocetakugovorneobveze \
        pocetakugovorneobaveze datumpocetkaobveze datumpocetkaugovorneobveze obvezapocetak otpood otpopocetak \
        pocetakotpo otpostart uood mcdstart ugovorod renewaldate renewedon datumproduljenja \
        contractstart contractstartdate pocetakugovora datumugovora";
    COMMITMENT_END: "commitment_end", Date, "commitmentenddate commitmentto commitmentuntil committeduntil \
        commitend commitmentexpiry minimumtermend minimumtermenddate minimumtermto minimumtermuntil mintermend \
        mintermenddate mintermto mintermuntil termend termenddate bindingend bindinguntil lockinend lockinuntil \
        ugovornaobvezado ugovornaobavezado obvezado obavezado istekobveze istekobaveze istekugovorneobveze \
        istekugovorneobaveze krajobveze krajugovorneobveze zavrsetakobveze datumistekaobveze \
        datumistekaugovorneobveze obvezakraj otpodo otpokraj istekotpo otpoend uodo mcdend ugovordo \
        istekugovora contractexpiry contractend contractenddate krajugovora";
    COMMITMENT_MONTHS: "commitment_months", Text, "minimumtermmonths mintermmonths termmonths contractmonths \
        commitmentlength commitmentperiod trajanjeobveze trajanjeugovorneobveze obvezamjeseci mjeseciobveze \
        ugovornaobvezamjeseci ugovornaobvezamj obvezamj commitment minimumterm minterm contractterm \
        contractlength trajanjeugovora ugovornaobveza ugovornaobaveza obveza obaveza otpo";
    DISCOUNT: "discount", Amount, "discountreceived totaldiscount commitmentdiscount devicediscount \
        handsetdiscount phonediscount devicesubsidy handsetsubsidy subsidy devicebenefit benefit \
        benefitreceived discountamount ostvarenipopust primljenipopust odobrenipopust ukupnipopust \
        popustnauredaj popustzauredaj popusturedaj popustnauredjaj subvencija subvencijauredaja pogodnost \
        iznospopusta popust";
    CURRENCY: "currency", Text, CURRENCIES;
    GROUP: "group", Text, "groupid familygroupid familygroup familyid family groupno groupnumber familyno \
        householdid household obiteljskagrupa idobiteljskegrupe idobitelji sifraobitelji obiteljid obitelj \
        idgrupe sifragrupe oznakagrupe brojgrupe grupaid grupa";
    ROLE: "role", Text, "familyrole grouprole memberrole linerole roleingroup roleinfamily membertype \
        ulogauobitelji ulogaugrupi uloga islead isleader isprimary lead nositelj";
    CYCLE_DAY: "cycle_day", Text, CYCLE_DAYS;
}
