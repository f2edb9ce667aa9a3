package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.io.Seminars.assertHas;
import static org.lectern.io.Seminars.assertRefused;
import static org.lectern.io.Seminars.folder;
import static org.lectern.io.Seminars.notes;
import static org.lectern.io.Seminars.read;

import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** What people's files hold is read, or else a note or a refusal says that it is not. */
class NothingSkippedTest {
    private static final String RULES = "rule,lectures\napart,a;b\n";

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {"My seminar - rules", "rules (1)", "My - seminar - Rules (2)", "rules-Table 1", "rules.csv"})
    void aDownloadedNameIsRead(String name) throws Exception {
        assertEquals(1, read(folder(dir, name, RULES)).apart().size());
        assertHas(notes(dir), name, "is read as the table of rules");
    }

    @Test
    void aPrefixThatAListHasCountsForTheOtherTables() throws Exception {
        Files.move(folder(dir, "base-rules", RULES).resolve("slots.csv"), dir.resolve("base-slots.csv"));
        assertEquals(2, read(dir).slots().size());
        assertEquals(1, read(dir).apart().size());
    }

    @Test
    void aTableThatIsPassedOverGetsANote() throws Exception {
        folder(
                dir,
                "old rules",
                RULES,
                "rooms (1)",
                "id\nLab\n",
                "Catering - costs",
                "item,cost\ntea,5\n",
                "Travel - costs",
                "item,cost\nbus,9\n");
        Files.writeString(dir.resolve("settings.txt"), "setting,value\n");
        assertEquals(List.of(), read(dir).apart());
        assertEquals(List.of(), read(dir).costs());
        assertHas(
                notes(dir),
                "not read: the files \"old rules.csv\" (if it holds rules, name it \"rules.csv\"), \"rooms (1).csv\"",
                "lacks the columns of costs",
                "settings.txt: this file is not read");
    }

    @Test
    void twoDownloadsOfOneTableAreRefused() throws Exception {
        assertRefused(folder(dir, "rules (1)", RULES, "rules (2)", RULES), "rules (2).csv\": this and another");
    }

    @Test
    void aCostThatIsMergedAcrossCountsForEachColumn() throws Exception {
        assertEquals(BigDecimal.valueOf(5), Seminars.cost(read(saved("merged-across")), 0, 0, 0, 1));
    }

    @Test
    void anyOtherMergeAcrossGetsANote() throws Exception {
        Path file = new RawWorkbook()
                .sheet("rooms", "id|available|unavailable", "Hall|t1|")
                .edit("rooms", "</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:C2'/></mergeCells>")
                .write(dir.resolve("s.xlsx"));
        assertHas(notes(file), "rooms!B2: \"t1\" is merged over several columns");
    }

    @Test
    void anEndMayLieInTheNight() throws Exception {
        assertEquals(
                "2027-09-07T00:30+02:00",
                read(saved("ends-after-midnight")).end(1).orElseThrow().toString());
        Path file = new RawWorkbook()
                .sheet(
                        "slots",
                        "id|start|end",
                        "t1|2027-07-05 23:00|" + RawWorkbook.CLOCK + "><v>1.0208333333</v>",
                        "t2|2027-07-06 23:00|25:15")
                .write(dir.resolve("s.xlsx"));
        assertEquals("2027-07-06T00:30", read(file).end(0).orElseThrow().toString());
        assertEquals("2027-07-07T01:15", read(file).end(1).orElseThrow().toString());
        assertRefused(folder(dir, "slots", "id,start,end\nt1,2027-07-05 10:00,09:00\n"), "slots!C2");
    }

    @Test
    void aTimeFindsTheIdThatIsFormattedOtherwise() throws Exception {
        assertEquals(
                Set.of("09:00"),
                read(saved("times-as-ids")).lecturer("Ana").availability().unavailable());
    }

    @Test
    void aReadingAidIsNoPartOfATitle() throws Exception {
        assertEquals("東京", read(saved("phonetic")).lecture("b").label());
    }

    @Test
    void whatAChatPutsAroundATableIsNoRow() throws Exception {
        folder(
                dir,
                "slots",
                "Here you are:\n```csv\nid\nam\npm\n```\nAnything else?\n",
                "rooms",
                "| id | capacity |\n|---|--:|\n| Hall | 5 |\n");
        assertEquals(List.of("am", "pm"), read(dir).ids(Axis.SLOT));
        assertEquals(List.of("Hall"), read(dir).ids(Axis.ROOM));
        assertHas(notes(dir), "slots!A7: this row and those below");
    }

    @Test
    void aRowThatWasSortedAboveTheHeaderGetsANote() throws Exception {
        assertHas(
                notes(folder(dir, "lectures", "a,Chen\nid,lecturers\nb,Chen\n")),
                "lectures!A1: this row is above the header");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,网络流算法入门",
        "GBK,李",
        "GBK,Python入门",
        "GBK,AI与ML",
        "Big5,網路流演算法",
        "Big5,中文",
        "Shift_JIS,東京",
        "Shift_JIS,グラフ理論の基礎",
        "Shift_JIS,ｶﾀｶﾅ",
        "EUC-JP,はじめに",
        "EUC-KR,알고리즘 입문",
        "EUC-KR,김"
    })
    void eastAsianTextIsNeverTakenForCyrillicOrLatin(String charset, String title) throws Exception {
        Files.writeString(
                folder(dir).resolve("lectures.csv"),
                "id,title,lecturers\na," + title + ",Chen\n",
                Charset.forName(charset));
        assertRefused(dir, "--encoding");
        assertEquals(
                title,
                SeminarFiles.read(dir, ReadOptions.defaults().encoding(Charset.forName(charset)))
                        .seminar()
                        .lecture("a")
                        .label());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Потоки",
        "windows-1251,«Сети» и ИИ",
        "windows-1251,ВВЕДЕНИЕ В МГУ",
        "windows-1252,Müller",
        "windows-1252,Ärger",
        "windows-1252,Größe",
        "windows-1252,Knuth’s “art”",
        "windows-1252,Élise à Orléans",
        "ISO-2022-JP,東京"
    })
    void otherTextNeedsNoFlag(String charset, String title) throws Exception {
        Files.writeString(
                folder(dir).resolve("lectures.csv"),
                "id,title,lecturers\na," + title + ",Chen\n",
                Charset.forName(charset));
        assertEquals(title, read(dir).lecture("a").label());
    }

    @Test
    void fullWidthDigitsAreDigits() throws Exception {
        Seminar seminar = read(folder(
                dir, "rooms", "id,capacity,available\nHall,１２０,ｔ１\n", "slots", "id,start\nt1,２０２７／０７／０５　９：００\n"));
        assertEquals(120, seminar.room("Hall").capacity().orElseThrow());
        assertEquals("2027-07-05T09:00", seminar.start(0).orElseThrow().toString());
    }

    private static Path saved(String name) throws URISyntaxException {
        return Path.of(
                NothingSkippedTest.class.getResource("saved/" + name + ".xlsx").toURI());
    }
}
