package org.polarscope.app.render;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Tells a figure that Polarscope wrote from any other file. Released versions wrote no signature, so each format is
 * recognised by details of how it is written here. A file that another program has saved again is not recognised.
 */
public final class OwnFigures {
    /** The bytes read from each end of a file. */
    private static final int SAMPLE = 4096;

    private static final Pattern TEX = Pattern.compile(
            "\\A\\\\documentclass\\{standalone\\}\\R.*\\\\begin\\{document\\}\\R\\\\definecolor\\{ps[^}]+\\}\\{HTML\\}\\{\\w{6}\\}%|\\R"
                    + Pattern.quote(Booktabs.SIGNATURE),
            Pattern.DOTALL);

    /** Batik's defaults, with no DOCTYPE and the fonts first. */
    private static final Pattern SVG =
            Pattern.compile("\\A<\\?xml [^>]*>\\R<svg [^>]*font-family=\"'Dialog'\"[^>]*><style\\s");

    /** The identifier is the SHA-256 of "0", where other programs hash the time. */
    private static final Pattern PDF = Pattern.compile(
            "/Root 1 0 R\\s+/ID \\[(<5FECEB66FFC86F38D952786C6D696C79C2DBC239DD4E91B46729D73A27FB57E9>) \\1\\]\\s+/Size \\d+\\s+>>\\s+startxref\\s+\\d+\\s+%%EOF\\s*\\z");

    /** 8-bit RGB, then only a square resolution, then pixels at ImageIO's level of compression. */
    private static final Pattern PNG = Pattern.compile(
            "\\A\\x89PNG.{8}IHDR.{8}\\x08\\x02\\x00{3}.{8}pHYs(.{4})\\1\\x01.{8}IDAT\\x78\\x5E", Pattern.DOTALL);

    /** The delay ahead of the loop, which other programs put first. */
    private static final Pattern GIF = Pattern.compile(
            "\\AGIF89a.{7,775}\\x21\\xF9\\x04\\x00..\\x00{2}\\x21\\xFF\\x0BNETSCAPE2\\.0", Pattern.DOTALL);

    private static final Pattern DOT =
            Pattern.compile("\\Agraph decoder \\{\\R  graph \\[ordering=out, nodesep=0\\.12, ranksep=0\\.22, ");

    private static final Pattern CSV = Pattern.compile("\\A("
            + String.join(
                    "|",
                    "series,kind,.*,value,lower,upper",
                    "node,offset,length,informationBits,ownCycles,subtreeCycles,caption",
                    "circle,bit,change",
                    "bit,information,baselineInformation,errorProbability,log10ErrorProbability",
                    "stage,index,bit,source",
                    "wire,lane,value",
                    "turn,step,offset,length,candidate,parent,bit,penalty,metric,kept,sent",
                    "rank,bit,llr,ran,crcOk,firstError",
                    "stage,row,llr,bit",
                    "op,offset,length,cyclesBefore,cycles",
                    "Code,N,k,.*,Decoder,P,MHz,Count,.*",
                    "Decoder,P,MHz,Count,Codes,.*",
                    "n,index,capacity")
            + ")\\R");

    /** A sweep's rows or its summary. */
    private static final Pattern MARKDOWN =
            Pattern.compile("\\A\\| (Code \\|.* Mbps|.*Worst code \\|.* Lowest Mbps) \\|.*\\R(\\|:--|\\|--:)+\\|\\R");

    private OwnFigures() {}

    /** Whether writing a figure here would replace something else, or go through a symbolic link. */
    public static boolean isForeign(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isOurs(file));
    }

    /** A sentence that says why the file must not be overwritten. */
    public static String objection(Path file) {
        try {
            return file
                    + (Files.isSymbolicLink(file)
                            ? " is a symbolic link to " + Files.readSymbolicLink(file) + "."
                            : " is not a figure that Polarscope wrote.");
        } catch (IOException unreadable) {
            return file + " is a symbolic link.";
        }
    }

    private static boolean isOurs(Path file) {
        Format format = Format.of(file);
        Pattern habit = switch (format) {
            case TEX -> TEX;
            case SVG -> SVG;
            case PDF -> PDF;
            case PNG -> PNG;
            case GIF -> GIF;
            case DOT -> DOT;
            case CSV -> CSV;
            case MD -> MARKDOWN;
        };
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(format == Format.PDF ? Math.max(0, Files.size(file) - SAMPLE) : 0);
            return habit.matcher(new String(in.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1))
                    .find();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
