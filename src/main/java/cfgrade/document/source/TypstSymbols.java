package cfgrade.document.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The signs that Typst has names for, as far as a grammar or its working may have them. */
final class TypstSymbols {
    /** Each sign, then its names. */
    private static final Map<String, String> SIGNS = table("""
            α alpha; β beta; γ gamma; δ delta; ε epsilon epsilon.alt; ζ zeta; η eta; θ theta; ι iota; κ kappa; λ lambda
            μ mu; ν nu; ξ xi; π pi; ρ rho; σ sigma; τ tau; φ phi phi.alt; χ chi; ψ psi; ω omega
            Γ Gamma; Δ Delta; Θ Theta; Λ Lambda; Π Pi; Σ Sigma; Φ Phi; Ψ Psi; Ω Omega; ℕ NN; ℤ ZZ; ℓ ell
            | bar bar.v divides; ' prime quote.single; " quote.double; * ast ast.op ast.basic star star.op; × times; ÷ div
            + plus; - minus hyph hyph.minus; / slash; \\ backslash without; · dot dot.op dot.c; . dot.basic; ∘ compose
            , comma; : colon; ! excl; ? quest; # hash; $ dollar; % percent; & amp; @ at; _ underscore; ~ tilde.basic
            ( paren.l; ) paren.r; [ bracket.l; ] bracket.r; { brace.l; } brace.r
            < lt angle.l chevron.l; > gt angle.r chevron.r; = eq; ≠ eq.not; ≤ lt.eq; ≥ gt.eq; := colon.eq; ::= colon.double.eq
            ∅ emptyset nothing diameter; ∈ in; ∉ in.not; ∪ union; ∩ inter sect; ⊂ subset; ⊆ subset.eq; ≡ equiv
            ∀ forall; ∃ exists; ¬ not; ∧ and; ∨ or; ⊢ tack tack.r; ⊣ tack.l; ⊥ bot perp tack.t; ⊤ top; ∞ infinity oo
            ... dots dots.h dots.c dots.h.c; • bullet; ✓ checkmark; □ square square.stroked; ∎ qed; ∴ therefore; ↦ mapsto
            """);

    private TypstSymbols() {}

    private static Map<String, String> table(String rows) {
        Map<String, String> signs = new HashMap<>(Map.of("semi", ";", "quad", "   ", "wide", "   "));
        List.of("space", "thin", "med", "thick").forEach(name -> signs.put(name, " "));
        for (String row : rows.strip().split("; |\n", -1)) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                signs.put(words[i], words[0]);
            }
        }
        return signs;
    }

    /** By a name such as {@code sym.arrow.r.long}, whose modifiers may come in any order. */
    static Optional<String> of(String path) {
        String name =
                path.startsWith("sym.") || path.startsWith("math.") ? path.substring(path.indexOf('.') + 1) : path;
        List<String> parts = List.of(name.split("\\.", -1));
        if (parts.get(0).equals("arrow")) {
            return arrow(parts.subList(1, parts.size()));
        }
        return Optional.ofNullable(SIGNS.get(parts.get(0).equals("space") ? "space" : name));
    }

    private static Optional<String> arrow(List<String> modifiers) {
        if (!List.of("r", "l", "long", "double", "bar", "squiggly").containsAll(modifiers)) {
            return Optional.empty();
        }
        String arrows = modifiers.contains("double") ? "⇒⇐⇔" : "→←↔";
        int direction = modifiers.contains("l") ? 1 : 0;
        return Optional.of(String.valueOf(arrows.charAt(modifiers.contains("r") ? 2 * direction : direction)));
    }
}
