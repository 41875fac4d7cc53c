package cfgrade.document.pdf;

import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/**
 * PDFBox's parser, made to unpack within a limit and to fail on what is lost. Left to itself it skips what it cannot read,
 * and half an answer would be marked. It also swallows checked exceptions, so refusals are unchecked.
 */
final class BoundedParser extends PDFParser {
    private final Allowance allowance;
    private final boolean triesTheEmptyPassword;

    BoundedParser(byte[] bytes, ReadingContext context) throws IOException {
        super(new RandomAccessReadBuffer(bytes));
        allowance = new Allowance(context.steps());
        triesTheEmptyPassword = context.isPrinted();
        // The parser that recovers a file is another object, but makes its streams here too.
        document = new COSDocument(this) {
            @Override
            public COSStream createCOSStream(COSDictionary dictionary, long start, long length) throws IOException {
                return new BoundedStream(dictionary, createRandomAccessReadView(start, length), allowance);
            }
        };
    }

    @Override
    protected COSDictionary retrieveTrailer() throws IOException {
        try {
            return super.retrieveTrailer();
        } catch (InvalidPasswordException | NoClassDefFoundError e) {
            // Decrypting with a certificate needs a library that is not shipped.
            throw encrypted();
        }
    }

    @Override
    protected void prepareDecryption() throws IOException {
        COSDictionary lock = document.getEncryptionDictionary();
        if (lock != null && !(triesTheEmptyPassword && "Standard".equals(lock.getNameAsString(COSName.FILTER)))) {
            throw encrypted();
        }
        super.prepareDecryption();
    }

    @Override
    public COSBase dereferenceCOSObject(COSObject object) {
        try {
            COSBase found = super.dereferenceCOSObject(object);
            if (found == null && isLenient()) {
                throw new IOException("an object that recovery did not find");
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected COSBase parseDirObject() throws IOException {
        allowance.takeParts(1);
        return super.parseDirObject();
    }

    private static RuntimeException encrypted() {
        return Refused.unchecked("is an encrypted PDF. Please save it without a password");
    }
}
