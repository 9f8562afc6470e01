package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;
import static org.etalon.ui.driver.DriverEditor.words;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.etalon.base.Services;
import org.etalon.driver.DeclaredDriver;
import org.etalon.driver.DriverDocuments;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.driver.model.DriverPackage;
import org.etalon.instrument.Driver;
import org.etalon.instrument.connection.DriverFolders;
import org.etalon.model.Labels;
import org.etalon.model.common.Document;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.widgets.Icon;

/** Adds {@code .driver} files to the workbench. They are saved in the laboratory, where every run finds them. */
public final class DriverType extends DocumentType implements Contribution {

    public DriverType() {
        super(
                DriverDocument.class,
                DriverDocuments.EXTENSION,
                DriverFolders.NAME,
                "org.etalon.ui.driver.editor",
                Icon.PLUGIN,
                82);
    }

    @Override
    public List<DocumentType> documentTypes() {
        return List.of(this);
    }

    @Override
    public String plural() {
        return words("type.plural");
    }

    @Override
    public String newLabel() {
        return words("type.new");
    }

    @Override
    public String purpose() {
        return words("type.purpose");
    }

    /** A pressure gauge with one command, which is the most that many need. */
    @Override
    public Optional<DriverDocument> create() {
        DriverDocument document = DriverFactory.eINSTANCE.createDriverDocument();
        document.getChannels().add(InstrumentPage.channel("pressure"));
        document.getCommands().add(DriverFactory.eINSTANCE.createCommand());
        return Optional.of(document);
    }

    @Override
    public List<Node> builtIns() {
        List<Node> nodes = Services.all(Driver.class).stream()
                .filter(DeclaredDriver.class::isInstance)
                .map(DeclaredDriver.class::cast)
                .sorted(Comparator.comparing(Driver::family))
                .map(driver -> Node.of(
                                driver.name().get(),
                                icon(),
                                () -> Editors.openBuiltIn(driver.document(), driver.family()))
                        .withDetail(driver.family()))
                .toList();
        return List.of(Node.of(words("type.builtIn"), Icon.FOLDER, null).withChildren(nodes));
    }

    @Override
    public String describe(Document document) {
        return Labels.text(((DriverDocument) document).getName()).get();
    }

    @Override
    public String proposeName(Document document) {
        return given(((DriverDocument) document).getFamily());
    }

    /** Two drivers cannot be of one family. */
    @Override
    public void prepareDuplicate(Document copy) {
        ((DriverDocument) copy).setFamily(proposeName(copy) + "-copy");
    }

    @Override
    public EPackage[] packages() {
        return new EPackage[] {DriverPackage.eINSTANCE};
    }
}
