package de.pegelrecht.app.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class StepListTest {
    @Test
    void everyClassOfStepsHasAHeading() {
        assertThat(new ClassFileImporter()
                        .importPackages(StepList.class.getPackageName()).stream()
                                .map(JavaClass::getName)
                                .filter(name -> name.endsWith("Steps")))
                .containsExactlyInAnyOrderElementsOf(StepList.TOPICS.stream()
                        .map(topic -> topic.steps().getName())
                        .toList());
    }
}
