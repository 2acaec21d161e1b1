//! The fields of a log of plan changes.

use super::{Field, Holds, NUMBERS, PAYERS};

fields! {
    ACCOUNT: "account", Text, PAYERS;
    NUMBER: "number", Text, NUMBERS;
    REQUESTED: "requested", Date, "requestedon requestedat requestdate requesteddate requesttime dateofrequest \
        daterequested orderdate orderedon orderedat ordered submittedon submittedat submitted datumzahtjeva \
        zahtjev zatrazeno datumnarudzbe datumnaloga datumpodnosenja zaprimljeno datumzaprimanja";
    EFFECTIVE: "effective", Date, "effectiveon effectiveat effectivedate effectivefrom dateeffective \
        carriedout appliedon appliedat applied executedon executiondate completedon completedat completiondate \
        changedate changedon changedat dateofchange switchdate validfrom datumprimjene primjenaod vrijediod \
        datumprovedbe provedeno datumizvrsenja izvrseno datumrealizacije realizirano datumstupanjanasnagu \
        nasnaziod datumpromjene datumizmjene date datum";
    OLD_PLAN: "old_plan", Text, "oldplanid oldplanname fromplan planfrom previousplan prevplan priorplan \
        planbefore planold oldtariff fromtariff tarifffrom previoustariff oldrateplan oldpriceplan oldproduct \
        oldoffer oldpackage staratarifa prethodnatarifa dosadasnjatarifa starife iztarife staripaket \
        prethodnipaket staritarifnimodel stariplan old from";
    NEW_PLAN: "new_plan", Text, "newplanid newplanname toplan planto targetplan nextplan planafter plannew \
        newtariff totariff tariffto targettariff newrateplan newpriceplan newproduct newoffer newpackage \
        novatarifa natarifu utarifu novipaket novitarifnimodel noviplan new plan planid planname tariff tarifa \
        paket to";
    STATUS: "status", Text, "requeststatus orderstatus changestatus statuszahtjeva statusnaloga statuspromjene \
        result outcome ishod rezultat stanje state";
}
