package org.lectern.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook built from bare XML, to hold what other programs write and ours does not. It starts with the four lists. */
final class RawWorkbook {
    static final String DATE = "s='1'";
    static final String THREE_DIGITS = "s='2'";
    static final String CLOCK = "s='3'";

    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String properties = "";

    RawWorkbook() {
        sheet("slots", "id", "t1", "t2");
        sheet("rooms", "id", "Hall");
        sheet("lecturers", "id", "Ivanov");
        sheet("lectures", "id|lecturers", "a|Ivanov");
    }

    /** Cells are separated by bars. One with a {@code >} is the XML of a cell after its address, and others are text. */
    RawWorkbook sheet(String name, String... rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split("\\|", -1)) {
                xml.append("<c r='").append(column++).append(row).append("' ");
                xml.append(cell.contains(">") ? cell : "t='inlineStr'><is><t>" + cell + "</t></is>");
                xml.append("</c>");
            }
            xml.append("</row>");
        }
        sheets.put(name, xml + "</sheetData></worksheet>");
        return this;
    }

    RawWorkbook edit(String sheet, String from, String to) {
        sheets.put(sheet, sheets.get(sheet).replace(from, to));
        return this;
    }

    RawWorkbook from1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    Path write(Path file) throws IOException {
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            int n = 0;
            for (Map.Entry<String, String> sheet : sheets.entrySet()) {
                n++;
                list.append("<sheet name='" + sheet.getKey() + "' sheetId='" + n + "' r:id='r" + n + "'/>");
                relations.append(
                        "<Relationship Id='r" + n + "' Type='" + RELATIONS + "/worksheet' Target='s" + n + ".xml'/>");
                put(zip, "xl/s" + n + ".xml", sheet.getValue());
            }
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/></Types>");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='" + RELATIONS + "'>" + properties + "<sheets>" + list + "</sheets></workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
            put(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/>"
                            + "<xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>");
        }
        return file;
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
