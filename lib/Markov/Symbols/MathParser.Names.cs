using System.Text.RegularExpressions;

namespace Markov;

internal sealed partial class MathParser
{
    // A command that is an operator or a closing bracket starts no name.
    private const string Stem =
        @"(?:(?<library>(?:System\.)?(?:MathF?|[Dd]ouble|math|np|numpy|sp|sympy)\.)?(?<letters>[A-Za-z]+)"
        + @"|(?<letters>[\p{Lu}\p{Ll}])"
        + @"|\\(?:mathrm|mathit|text|operatorname)\s*\{\s*(?<letters>[A-Za-z][A-Za-z ]*)\}"
        + @"|(?<command>\\)(?!(?:cdot|times|ast|div|[lr]vert|[lr]floor|[lr]ceil)(?![A-Za-z]))(?:var)?(?<letters>[A-Za-z]+))";

    private const string Index =
        $@"(?<subscript>_?(?<index>[0-9]+)|(?<index>[{PlainLetters.Lowered}]+)|_(?<index>[A-Za-z0-9]+)"
        + @"|_\{(?:\\(?:mathrm|text)\{(?<index>[A-Za-z0-9 ]+)\}|(?<index>[A-Za-z0-9]+))\}|\[(?<index>[A-Za-z0-9]+)\])?";

    private static readonly Dictionary<string, MathFunction> Constants = new()
    {
        ["e"] = MathFunction.E,
        ["i"] = MathFunction.I,
        ["I"] = MathFunction.I,
        ["π"] = MathFunction.Pi,
    };

    // LaTeX ignores the spaces in \mathrm{f a i l}.
    private static string Plain(Group letters) =>
        PlainLetters.Of(letters.Value.Replace(" ", "", StringComparison.Ordinal));

    private List<MathNode> Names()
    {
        var match = scanner.Take(NamePattern())!;
        var letters = Plain(match.Groups["letters"]);
        if (!dialect.IsRational && ClosedFormNames(match, letters) is { } found)
        {
            return found;
        }

        if (SymbolName.IsReserved(letters))
        {
            throw NotRational(match.Index, letters);
        }

        if (match.Groups["library"].Success || (match.Groups["command"].Success && !SymbolName.IsGreek(letters)))
        {
            throw scanner.Fault(match.Index, $"{Wording.Shorten(match.Value)} is not known.");
        }

        var names = Stems(letters, isCommand: match.Groups["command"].Success);
        names[^1] += match.Groups["index"].Success ? "_" + Plain(match.Groups["index"]) : "";
        RequireKnown(names, match.Index);
        return names.ConvertAll(SymbolOrConstant);
    }

    private List<string> Stems(string letters, bool isCommand)
    {
        if (isCommand || dialect.IsRational)
        {
            return SymbolName.Read(letters, isCommand ? [] : dialect.Symbols);
        }

        return SymbolName.Split(letters, dialect.Symbols, ["e", "i", "π"]) is { } stems && letters != "pi"
            ? stems
            : SymbolName.Read(letters, dialect.Symbols);
    }

    private MathNode SymbolOrConstant(string name) =>
        !dialect.IsRational && !dialect.Symbols.Contains(name) && Constants.TryGetValue(name, out var constant)
            ? MathNode.Apply(constant)
            : new MathNode.Symbol(name);

    private void RequireKnown(List<string> names, int at)
    {
        var known = dialect.Symbols;
        if (names.Find(name => !known.Contains(name)) is not { } unknown)
        {
            return;
        }

        if (dialect.IsRestricted)
        {
            var advice = known.Count == 0 ? "A number is expected here." : $"Use {SymbolName.List(known)}.";
            var suggestion = SymbolName.DidYouMean(unknown, known);
            throw scanner.Fault(at, $"there is no symbol {SymbolName.Typeset(unknown)}.{suggestion} {advice}");
        }

        var isCalled = names.Count == 1 && SymbolName.Stem(unknown).Length > 2 && scanner.Next == '(';
        if (isCalled && !dialect.IsRational && known.Count > 0)
        {
            var suggestion = Wording.DidYouMean(unknown, FunctionNames.All.Order(StringComparer.Ordinal));
            throw scanner.Fault(at, $"there is no function {Wording.Shorten(unknown)}.{suggestion}");
        }
    }

    private MarkovException NotRational(int at, string name) =>
        scanner.Fault(
            at,
            $"{name} cannot be used. {(dialect.IsRational ? RationalForm.Limits : "Give a finite number.")}"
        );

    /// <summary>A call, a constant of a library, or the symbols before a call. Null for plain symbols.</summary>
    private List<MathNode>? ClosedFormNames(Match match, string letters)
    {
        var word = match.Groups["letters"];
        var isQualified = match.Groups["library"].Success;
        if (!isQualified && SymbolName.Split(letters, dialect.Symbols, []) is not null && !IsCalled(letters))
        {
            return null;
        }

        if (letters == "C" && scanner.Sees(PairPattern()))
        {
            return [Call("binom", match.Index)];
        }

        var greek = match.Groups["subscript"].Success ? null : FunctionNames.FindGreek(letters);
        if (greek is not null && OpeningBracket() is { Function: null } bracket)
        {
            return [greek(Enclosed(bracket))];
        }

        if (ConstantOfCode(letters, isQualified) is { } constant)
        {
            return [MathNode.Apply(constant)];
        }

        var pieces = FunctionNames.Find(letters) is null ? AroundFunction(letters) : [letters];
        if (pieces is null || word.Length != letters.Length)
        {
            return null;
        }

        var before = pieces.TakeWhile(piece => FunctionNames.Find(piece) is null).ToList();
        if (before.Count > 0)
        {
            scanner.Position = word.Index + letters.IndexOf(pieces[before.Count], StringComparison.Ordinal);
            return before.ConvertAll(SymbolOrConstant);
        }

        // What looked like a subscript is the function's base or its argument.
        var end = match.Groups["subscript"].Success ? match.Groups["subscript"].Index : scanner.Position;
        scanner.Position = pieces.Count == 1 ? end : word.Index + pieces[0].Length;
        return [Call(pieces[0], match.Index)];
    }

    private MathFunction? ConstantOfCode(string letters, bool isQualified) =>
        letters switch
        {
            "PI" or "Pi" => MathFunction.Pi,
            "pi" when isQualified => MathFunction.Pi,
            "E" or "e" when isQualified => MathFunction.E,
            "E" when scanner.Sees(CaretPattern()) => MathFunction.E,
            _ => null,
        };

    // With symbols l and n, ln(2) is still a logarithm.
    private bool IsCalled(string letters) =>
        FunctionNames.Find(letters) is not null
        && !dialect.Symbols.Select(SymbolName.Stem).Contains(letters)
        && scanner.Next == '(';

    // The pieces of a run of letters such as tcos or sint, if one of them is a function.
    private List<string>? AroundFunction(string letters)
    {
        var pieces = SymbolName.Split(letters, dialect.Symbols, [.. FunctionNames.All, "e", "i", "π"]);
        if (pieces is not null)
        {
            return pieces.Exists(piece => FunctionNames.Find(piece) is not null) ? pieces : null;
        }

        var isCall = letters.Length > 2 && FunctionNames.Find(letters[1..]) is not null && scanner.Next == '(';
        return isCall ? [letters[..1], letters[1..]] : null;
    }

    [GeneratedRegex($@"\G(?:{Stem}|\{{\s*{Stem}\s*\}}(?=_)){Index}")]
    private static partial Regex NamePattern();

    // The (n, k) of C(n, k).
    [GeneratedRegex(@"\G\((?:[^(),]|\([^()]*\))+,")]
    private static partial Regex PairPattern();
}
