package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.lectern.cli.Ran.lectern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.generate.Families;

class GenerateCommandTest {
    @Test
    void whatItPrintsIsASeminarThatDependsOnTheSeedAlone(@TempDir Path folder) throws IOException {
        String printed =
                lectern("generate", "conference", 30, "--seed", 7).exits(0).out();
        assertEquals(printed, lectern("generate", "conference", 30, "--seed", 7).out());
        assertNotEquals(
                printed.replace("30-7", "30-1"),
                lectern("generate", "conference", 30).out());
        lectern("check", Files.writeString(folder.resolve("c.json"), printed)).exits(0);
    }

    @Test
    void theListAndTheHelpNameEveryFamily() {
        Ran list = lectern("generate", "--list").exits(0).prints("unsuitable=1-2/N");
        Ran help = lectern("generate", "--help").exits(0);
        Families.all().forEach(family -> {
            list.prints(family.name(), family.summary());
            help.prints(family.name());
        });
    }

    @Test
    void aMistakeIsRefusedWithItsRemedy() {
        lectern("generate", "paper").refuses("a family and a size");
        lectern("generate", "papr", 8).refuses("Did you mean \"paper\"?");
        lectern("generate", "paper", 8, "--option", "away=2").refuses("from 0 to 1");
    }
}
