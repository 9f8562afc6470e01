package org.etalon.lab.register;

import java.util.Optional;
import org.etalon.base.UserFolders;
import org.etalon.lab.data.CertificateLine;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.service.LabService;

/** Times searches on the server of {@code ETALON_LAB}, which the script {@code server} has filled. */
public final class ServerQueries {

    private ServerQueries() {}

    /** The only argument is the number of certificates, a multiple of 100,000. */
    public static void main(String[] arguments) {
        int devices = Integer.parseInt(arguments[0]) / 5;
        Lab lab = LabService.of(UserFolders.laboratory()).existing();
        CertificateRegister register = lab.certificates();
        // As the window does at its start, which opens the first connection.
        lab.staff().user();
        Queries.heading();
        Queries.time("search: the latest", Queries.ROWS, () -> register.search("", Queries.ROWS));
        Queries.time("search: a number", 1, () -> register.search("c-0000017", Queries.ROWS));
        Queries.time("search: a serial number", 5, () -> register.search("sn-012345", Queries.ROWS));
        Queries.time("search: three words", 50, () -> register.search("委托 gauge sn-01234", Queries.ROWS));
        Queries.time("search: a customer", devices * 5 / 2000, () -> register.search("customer-0777", Queries.ROWS));
        Queries.time("search: no match", 0, () -> register.search("nothing", Queries.ROWS));
        Queries.time("search: two characters, no match", 0, () -> register.search("无此", Queries.ROWS));
        Queries.time(
                "search: two characters, a customer", devices * 5 / 2000, () -> register.search("罕见", Queries.ROWS));
        Queries.time("search: two characters, in all", Queries.ROWS, () -> register.search("压力", Queries.ROWS));
        Queries.time("search: two common characters, never a pair", 0, () -> register.search("力压", Queries.ROWS));
        Queries.time("search: one character, no match", 0, () -> register.search("无", Queries.ROWS));
        Queries.time("search: four characters, no match", 0, () -> register.search("示例单位", Queries.ROWS));
        Queries.time("search: the first year", Queries.ROWS, () -> register.search("2016-", Queries.ROWS));
        Queries.time("search: the first four years", Queries.ROWS, () -> register.search("201 gauge", Queries.ROWS));
        Queries.time(
                "sort all by serial number",
                Queries.ROWS,
                () -> register.lines(
                        "", Optional.of(new Sorting<>(CertificateLine.Field.SERIAL_NUMBER, false)), Queries.ROWS));
        lab.close();
    }
}
