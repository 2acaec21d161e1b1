//! The fields of a usage table. An event table has these too, in the same places.

use super::{ACCOUNTS, CURRENCIES, Field, Holds};

fields! {
    ACCOUNT: "account", Text, ACCOUNTS;
    ID: "id", Text, "recordid cdrid callid eventid usageid idzapisa idpoziva oznaka";
    AT: "at", Date, "timestamp datetime dateandtime datumivrijeme datumvrijeme date calldate eventdate \
        startdate datum datumpoziva answertime startedat starttime start callstart callstarttime calldatetime eventtime calltime pocetak \
        pocetakpoziva vrijemepocetka vrijemepoziva time vrijeme";
    TIME: "time", Text, "timeofday starttime calltime vrijeme vrijemepoziva vrijemepocetka";
    TYPE: "type", Text, "eventtype usagetype servicetype recordtype service event vrstausluge usluga \
        vrsta tip dogadaj vrstadogadaja vrstaprometa";
    LINE: "line", Text, "lineid linija prikljucak";
    TO: "to", Text, "callednumber diallednumber dialednumber destinationnumber bnumber bparty callee \
        called dialled dialed dst pozvanibroj pozivanibroj biranibroj bbroj odredisnibroj destination \
        odrediste";
    SECONDS: "seconds", Number, "billsec duration callduration trajanje trajanjepoziva sekunde sec secs";
    COUNT: "count", Number, "messages smscount messagecount brojporuka";
    BYTES: "bytes", Number, "datavolume volume octets bajtovi bajtova kolicinapodataka";
    QUANTITY: "quantity", Number, "usage kolicina trajanjekolicina";
    UNIT: "unit", Text, "unitofmeasure uom jedinica mjernajedinica jedinicamjere jm";
    DIRECTION: "direction", Text, "calldirection smjer";
    ROAMING: "roaming", Text, "roamingzone zonaroaminga";
    ROAMING_COUNTRY: "roaming_country", Text, "visitedcountry roamingcountrycode zemljaroaminga drzavaroaminga";
    POSTED: "posted", Date, "posteddate postedat postingdate datumknjizenja";
    UNLISTED_COUNTRY: "unlisted_country", Text, "";
    MMS: "mms", Text, "";
    APP: "app", Text, "application aplikacija";
    COST: "cost", Amount, "totalcost charge charged chargedamount ratedamount amount iznos naplaceno \
        trosak price cijena";
    CURRENCY: "currency", Text, CURRENCIES;
}
