package de.pegelrecht.input.casetable;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubstituteSheetsTest {
    /** 65 dB(A) at 10 m are 45 dB(A) at 100 m. */
    @Test
    void theTemplatesSheetsCarryAMeasurementOver() {
        Map<String, CaseSheet> template = SheetLoader.all("v.xlsx", CaseTemplates.xlsx("ta-laerm"));
        byte[] workbook = CaseWorkbooks.separatedBy(
                "\t",
                "Fall",
                "Format\t1\nRegelwerk\tta-laerm\nErmittlung\tmessung\nAnlage genehmigungsbeduerftig\tja",
                "Immissionsorte",
                "Id\tGebiet\tVorbelastung\nIO\tMI\tkeine",
                "Quellen",
                "Id\tLwa\tLwa max\tAbstand\nK\t90\tkeine\t100",
                "Ersatzmessungen",
                headings(template, "Ersatzmessungen") + "\nZaun\t\t\t\t65",
                "In betrieb",
                headings(template, "In betrieb") + "\nZaun\tK\t10");
        assertThat(Pegelrecht.mitgeliefert().pruefe("fall.xlsx", workbook).pruefungen())
                .anyMatch(row -> row.pegel() != null && row.pegel().doubleValue() == 45);
    }

    private static String headings(Map<String, CaseSheet> template, String sheet) {
        return String.join("\t", template.get(sheet).rows().get(0).cells());
    }
}
