package annulus.report;

import annulus.document.Document;
import java.util.List;
import java.util.Optional;

/**
 * A document, with what the site needs beside it.
 *
 * @param appendix its appendix form, if the study asks for one
 */
public record Report(
    Document document,
    Optional<Document> appendix,
    List<Contribution.Headline> headlines,
    List<Contribution.Attachment> attachments) {}
