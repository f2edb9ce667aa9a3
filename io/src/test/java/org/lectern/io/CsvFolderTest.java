package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.io.Seminars.assertRefused;
import static org.lectern.io.Seminars.folder;
import static org.lectern.io.Seminars.read;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.ReadOptions.DecimalMark;
import org.lectern.model.Before;
import org.lectern.model.Seminar;

class CsvFolderTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;lecturers\r\na;Ivanov\r\nb;Chen\r\n",
                "id\tlecturers\ra\tIvanov\rb\tChen",
                "\uFEFFsep=;\nid;lecturers\na;Ivanov\nb;Chen\n",
                "Our lectures, as of May\n\nid;lecturers\n\na;Ivanov\n;\nb;Chen\n\n",
                "Notes,LECTURERS, I_D \nask her,\u00A0IVANOV ,a\n, \"chen\" , b\nonly a note,,\n",
                "id,lecturers\na,Ivanov\nid,lecturers\nb,Chen;\n"
            })
    void aTableAsPeopleSaveItReadsLikeACleanOne(String lectures) throws Exception {
        Seminars.assertSameMeaning(read(folder(dir)), read(folder(dir, "lectures", lectures)));
    }

    @Test
    void oneGuessAtTheCodePageServesTheWholeFolder() throws Exception {
        Charset cyrillic = Charset.forName("windows-1251");
        Files.writeString(folder(dir).resolve("rooms.csv"), "id\nА\n", cyrillic);
        Files.writeString(dir.resolve("lectures.csv"), "id;lecturers;rooms\nвведение;Chen;а\n", cyrillic);
        assertEquals(Set.of("А"), read(dir).lecture("введение").rooms().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,5         | 2.5
            2.5         | 2.5
            0,125       | 0.125
            1.234,5     | 1234.5
            1,234.5     | 1234.5
            1\u00A0234,567 | 1234.567
            1'234       | 1234
            1,234,567   | 1234567
            \u22123     | -3
            (4)         | -4
            1,5E+02     | 150
            """)
    void aNumberWithOneReadingIsRead(String typed, BigDecimal cost) throws Exception {
        assertEquals(cost, Seminars.cost(read(folder(dir, "costs", "slot;cost\nt1;" + typed + "\n")), 0, 0, 0, 0));
    }

    @Test
    void aNumberWithTwoReadingsNeedsAnotherNumberOrTheUsersWord() throws Exception {
        assertRefused(folder(dir, "costs", "slot;cost\nt1;1,234\n"), "costs!B2: \"1,234\" is ambiguous");
        ReadOptions point = ReadOptions.defaults().decimalMark(DecimalMark.POINT);
        assertEquals(
                BigDecimal.valueOf(1234),
                Seminars.cost(SeminarFiles.read(dir, point).seminar(), 0, 0, 0, 0));
        folder(dir, "costs", "slot;cost\nt1;1,234\nt2;0,5\n");
        assertEquals(new BigDecimal("1.234"), Seminars.cost(read(dir), 0, 0, 0, 0));
        folder(dir, "rooms", "id;capacity\nHall;1.200\n");
        assertEquals(1200, read(dir).room("Hall").capacity().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15.03.2027 9:00              | 10:30               | 2027-03-15T09:00 2027-03-15T10:30
            03.04.27 09.00               | 24:00               | 2027-04-03T09:00 2027-04-04T00:00
            2027-03-15T23:00:00.000Z     | 0:00                | 2027-03-15T23:00Z 2027-03-16T00:00Z
            3/4/2027 12:00 AM            | 3/15/2027 1:30 pm   | 2027-03-04T00:00 2027-03-15T13:30
            03/04/2027 9:00              | 15/04/2027 9:00     | 2027-04-03T09:00 2027-04-15T09:00
            Monday, March 15, 2027 9 am  | 15-Mar-27 10:00     | 2027-03-15T09:00 2027-03-15T10:00
            15 марта 2027 г., 9:00       | 2027/03/15 10:00    | 2027-03-15T09:00 2027-03-15T10:00
            """)
    void timesAreReadAsPeopleTypeThem(String start, String end, String expected) throws Exception {
        Seminar seminar = read(folder(dir, "slots", "id;start;end\nt1;" + start + ";" + end + "\n"));
        assertEquals(
                expected, seminar.start(0).orElseThrow() + " " + seminar.end(0).orElseThrow());
    }

    @Test
    void anAmbiguousDateGetsOneMessageWithItsRemedy() throws Exception {
        folder(
                dir,
                "slots",
                "id,start\nt1,03/04/2027 9:00\nt2,03/04/2027 10:00\n",
                "rooms",
                "id,available\nHall,03/04/2027\n");
        assertRefused(dir, "slots!B2: \"03/04/2027 9:00\" is ambiguous: it could be 2027-04-03 or 2027-03-04");
        Seminar seminar = SeminarFiles.read(dir, ReadOptions.defaults().dateOrder(DateOrder.MDY))
                .seminar();
        assertEquals("2027-03-04T09:00", seminar.start(0).orElseThrow().toString());
    }

    @Test
    void aTimeThatAClockChangeSkipsOrRepeatsIsRefused() throws Exception {
        assertRefused(
                folder(
                        dir,
                        "slots",
                        "id,start\nt1,28.03.2027 2:30\nt2,31.10.2027 2:30\n",
                        "settings",
                        "setting,value\nTime zone,europe/berlin\n"),
                "slots!B2: 2027-03-28T02:30 does not exist",
                "slots!B3: 2027-10-31T02:30 happens twice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t1, T3           | t1 t3
            t2..t4           | t2 t3 t4
            Morning          | t1 t2
            16.03.2027; t1   | t4 t1
            t3 .. 2027-03-16 | t3 t4
            (none)           | ''
            """)
    void availabilityTakesBlocksDatesAndRanges(String typed, String slots) throws Exception {
        folder(
                dir,
                "slots",
                "id,start,block\nt1,2027-03-15 9:00,morning\nt2,2027-03-15 10:00,MORNING\nt3,2027-03-15 14:00\nt4,2027-03-16 9:00\n",
                "rooms",
                "id,available\nHall,\"" + typed + "\"\n");
        assertEquals(
                slots,
                String.join(
                        " ", read(dir).room("Hall").availability().available().orElseThrow()));
    }

    @Test
    void referencesIgnoreCaseAndNormalFormWhileIdsStayAsTyped() throws Exception {
        Seminar seminar = read(folder(
                dir,
                "rooms",
                "id,features\n007,Projector\n7\n",
                "lecturers",
                "id\nJos\u00E9\nDoe, Jane\n",
                "lectures",
                "id,lecturers,rooms,needs\na,\"JOSE\u0301\ndoe,  jane\",007,projector\n"));
        assertEquals(List.of("Jos\u00E9", "Doe, Jane"), seminar.lecture("a").lecturers());
        assertEquals(Set.of("007"), seminar.lecture("a").rooms().orElseThrow());
        assertTrue(seminar.room("007").suits(seminar.lecture("a")));
    }

    @Test
    void rowsOfCostsAddUpAndAnEmptyCellMeansAny() throws Exception {
        Seminar seminar = read(folder(dir, "costs", "lecture,slot,cost\na,t1,1\na,t1,2\n,t1,10\n,,100\n"));
        assertEquals(BigDecimal.valueOf(113), Seminars.cost(seminar, 0, 0, 0, 0));
        assertEquals(BigDecimal.valueOf(110), Seminars.cost(seminar, 1, 0, 0, 0));
        assertEquals(BigDecimal.valueOf(100), Seminars.cost(seminar, 0, 0, 0, 1));
    }

    @Test
    void beforeChainsItsLectures() throws Exception {
        folder(dir, "lectures", "id,lecturers\na,Chen\nb,Chen\nc,Chen\n", "rules", "rule,lectures\nBefore,a;b;c\n");
        assertEquals(
                List.of(new Before("a", "b"), new Before("b", "c")), read(dir).before());
    }

    @Test
    void allMistakesComeInOneGoEachWithItsCell() throws Exception {
        assertRefused(
                folder(
                        dir,
                        "rooms",
                        "id,capacty,unavailable\nHall,5,t2..t1\nHall\nTotal\n",
                        "lectures",
                        "id,lecturers,length,audience\na,Ivanof,two,-1\nb,,1.5\n,Chen\n",
                        "rules",
                        "rule,lectures,penalty\naprat,a\napart,a;b,-1\n",
                        "costs",
                        "slot,cost\nt3,NaN\nt1,1e999999999\n",
                        "settings",
                        "setting,value\nmax paralel,2\nmaxParallel,-2\n"),
                "rooms!B1: no column \"capacty\". Did you mean \"capacity\"?",
                "rooms!C2: the range \"t2..t1\" runs backwards",
                "rooms!A3: the id \"Hall\" is given twice",
                "rooms!A4: \"Total\" looks like a row of sums",
                "lectures!B2: no lecturer \"Ivanof\". Did you mean \"Ivanov\"?",
                "lectures!C2: \"two\" is not a number",
                "lectures!D2: -1 is negative",
                "lectures!C3: \"1.5\" is not a whole number",
                "lectures!A4: \"id\" is empty",
                "rules!A2: no rule \"aprat\". Did you mean \"apart\"?",
                "rules!C3: the penalty -1 is negative",
                "costs!A2: no slot \"t3\"",
                "costs!B2: \"NaN\" is not a number",
                "costs!B3: 1E+999999999 is too large",
                "settings!A2: no setting \"max paralel\"",
                "settings!B3: -2 is negative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            costs     | slot,cost/t1,2,5/                | costs!C2: "5" stands past the header's last column
            rooms     | id,name,capacity/a,A,1/b,B       | rooms!C3: the file ends in the middle of this row
            rooms     | id,name/a,"Main                  | rooms!A2: a double quote
            rooms     | id,ID/a,b/                       | the column "ID" is given twice
            rooms     | seats/5/                         | rooms!A2: "id" is empty
            lectures  | {"a": 1}/                        | the header has no column "title" or "id"
            rooms     | ``                               | the table is empty
            costs     | slot,price/t1,1/                 | the header has no column "cost"
            cost      | slot,cost/                       | Did you mean "costs.csv"?
            lecturers | id/Ivanov/CHEN/chen/             | "Chen" could be the lecturer "CHEN" or "chen"
            """)
    void aBrokenTableGetsOneMessage(String table, String text, String message) throws Exception {
        assertRefused(folder(dir, table, text.replace('/', '\n')), message);
    }

    @Test
    void theUsersOwnColumnsAndFilesShareOneNote() throws Exception {
        folder(
                dir,
                "budget",
                "\"",
                "rooms",
                "id,notes,floor,date,features\nHall,x,1,,projector\n",
                "lectures",
                "id,lecturers,needs,time,comment\na,Chen,projektor\n");
        List<String> notes = new ArrayList<>();
        SeminarFiles.read(dir, ReadOptions.defaults().notes(notes::add));
        assertEquals(2, notes.size());
        assertEquals(
                dir + ": not read: the file \"budget.csv\"; in rooms, the columns \"notes\", \"floor\".", notes.get(0));
        assertTrue(notes.get(1)
                .endsWith("lectures!C2: no room has the feature \"projektor\". Did you mean \"projector\"?"));
    }

    @Test
    void aSlipInARequiredHeadingHidesNoOtherMistake() throws Exception {
        assertRefused(
                folder(dir, "lectures", "id,lecturres\na,Ivanof\n"),
                "lectures!B1: no column \"lecturres\"",
                "lectures!B2: no lecturer \"Ivanof\"");
    }

    @Test
    void aFootnoteDoesNotBecomeARoomUnnoticed() throws Exception {
        List<String> notes = new ArrayList<>();
        ReadOptions options = ReadOptions.defaults().notes(notes::add);
        SeminarFiles.read(folder(dir, "rooms", "id,capacity\nHall,5\nRoom 2\n"), options);
        assertEquals(List.of(), notes);
        SeminarFiles.read(folder(dir, "rooms", "id,capacity\nHall,5\n\nAs of May\n"), options);
        assertTrue(notes.get(0).contains("rooms!A4: \"As of May\" is taken for one more room"));
    }

    @Test
    void eachLimitIsNamed() throws Exception {
        assertRefused(folder(dir, "rooms", "id\n" + "r\n".repeat(100_001)), "limit of 100,000 rows");
        assertRefused(folder(dir, "rooms", "id,name\nr" + ",".repeat(20_000)), "limit of 16,384 columns");
        assertRefused(folder(dir, "rooms", "id,capacity\nr," + "1".repeat(101) + "\n"), "limit of 100 digits");
    }
}
