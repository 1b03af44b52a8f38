namespace Markov;

/// <summary>
/// Mathematics as it is typed in plain text: <c>p_(ij)(n)</c>, <c>P^2</c>, <c>1/(1 - p)</c>, <c>√(a)</c>,
/// <c>'words'</c>.
/// Parentheses that only group a script, a root or one side of a fraction are dropped.
/// </summary>
internal sealed class MathNotation
{
    private static readonly string[] Functions =
    [
        "Pr",
        "exp",
        "ln",
        "log",
        "min",
        "max",
        "gcd",
        "lim",
        "det",
        "Var",
        "Cov",
        "MTTF",
        "MTTR",
    ];

    private readonly List<object> items;
    private int position;
    private bool isInSubscript;

    private MathNotation(List<object> items) => this.items = items;

    private object? Current => position < items.Count ? items[position] : null;

    /// <param name="items">Characters, and values that are typeset as they are.</param>
    public static Formula Parse(List<object> items) => new MathNotation(items).Row(close: null);

    private static Formula Bare(Formula formula) =>
        formula is Formula.Fenced { Open: "(", Close: ")" } fenced ? fenced.Inner : formula;

    // An interval may open with one kind of bracket and close with the other.
    private static bool Closes(object next, char? close) =>
        next.Equals(close) || (next is ')' or ']' && close is ')' or ']');

    private Formula.Fenced Bracketed(char open, char close)
    {
        var inner = Row(close);
        var found = (char)items[position - 1];
        var isInterval =
            inner is Formula.Row row && row.Parts.Count(part => part is Formula.Operator { Symbol: "," }) == 1;
        return found == close || isInterval
            ? new(inner, open.ToString(), found.ToString())
            : throw Error($"\"{found}\" closes nothing");
    }

    // A sign that is typed as two characters, such as <= or ->.
    private Formula.Operator? Digraph()
    {
        // In n!=1 the ! may be a factorial.
        var isSpaced = position == 0 || items[position - 1] is ' ';
        var sign = (Current, items.ElementAtOrDefault(position + 1)) switch
        {
            ('<', '=') => "≤",
            ('>', '=') => "≥",
            ('-', '>') => "→",
            ('!', '=') when isSpaced => "≠",
            _ => null,
        };
        position += sign is null ? 0 : 2;
        return sign is null ? null : new(sign);
    }

    private static bool IsEntry((Formula Formula, bool IsInserted) part) =>
        part.IsInserted ? part.Formula is not Formula.Operator : part.Formula is Formula.Number or Formula.Ratio;

    private bool StartsEntry(object next) =>
        items[position - 1] is ' ' && next is (>= '0' and <= '9') or not (char or Formula.Operator);

    private Formula Row(char? close)
    {
        var parts = new List<(Formula Formula, bool IsInserted)>();
        while (SkipSpaces() is { } next && !Closes(next, close))
        {
            // In square brackets, numbers with a space between them are entries, as in a typed matrix.
            if (close is ']' && parts is [.., var last] && IsEntry(last) && StartsEntry(next))
            {
                parts.Add((new Formula.Operator(","), false));
            }

            var part = Scripted(startsTerm: parts is [] or [.., (Formula.Operator, _)]);
            while (Current is '/')
            {
                position++;
                part = new Formula.Ratio(Bare(part), Bare(Scripted(startsTerm: true)));
            }

            // In a subscript, values side by side are a pair of indices and not a product.
            parts.Add((part, next is not char && !isInSubscript));
        }

        if (close is not null && Current is null)
        {
            throw Error($"\"{close}\" is missing");
        }

        position++;
        return parts is [var only] ? only.Formula : new Formula.Row([.. InsertedValue.Guard(parts)]);
    }

    private Formula Scripted(bool startsTerm)
    {
        var formula = Atom(startsTerm);
        while (Current is char mark and ('^' or '_'))
        {
            position++;
            var wasInSubscript = isInSubscript;
            isInSubscript = mark == '_';
            var script = Script();
            isInSubscript = wasInSubscript;
            formula =
                mark == '_'
                    ? new Formula.Subscript(formula, script)
                    : new Formula.Power(
                        formula is Formula.Ratio or Formula.Row ? new Formula.Fenced(formula) : formula,
                        script
                    );
        }

        return formula;
    }

    // Braces group a script as they do in LaTeX.
    private Formula Script()
    {
        var isBraced = SkipSpaces() is '{';
        var script = Atom(startsTerm: true);
        return isBraced ? ((Formula.Fenced)script).Inner : Bare(script);
    }

    private Formula Atom(bool startsTerm)
    {
        var next = SkipSpaces() ?? throw Error("it ends too soon");
        if (next is char digit && char.IsAsciiDigit(digit))
        {
            return new Formula.Number(
                Take(letter =>
                    char.IsAsciiDigit(letter)
                    || (letter == '.' && items.ElementAtOrDefault(position + 1) is >= '0' and <= '9')
                )
            );
        }

        if (Digraph() is { } sign)
        {
            return sign;
        }

        if (Functions.FirstOrDefault(StandsHere) is { } function)
        {
            position += function.Length;
            return new Formula.Identifier(function);
        }

        position++;
        return next switch
        {
            '(' => Bracketed('(', ')'),
            '[' => Bracketed('[', ']'),
            '{' => new Formula.Fenced(Row('}'), "{", "}"),
            ')' or ']' or '}' => throw Error($"\"{next}\" closes nothing"),
            '\'' => Quoted(),
            '√' => new Formula.Root(Bare(Atom(startsTerm: true))),
            '-' or '−' => startsTerm ? Formula.Negation : Formula.Minus,
            '*' => Formula.Times,
            '|' when startsTerm => new Formula.Fenced(Row('|'), "|", "|"),
            '|' => new Formula.Operator("∣"),
            char letter when char.IsLetter(letter) || letter is '∞' or '…' or '′' or '!' or '%' =>
                new Formula.Identifier(letter.ToString()),
            char symbol => new Formula.Operator(symbol.ToString()),
            _ => InsertedValue.Typeset(next),
        };
    }

    private bool StandsHere(string name) => items.Skip(position).Take(name.Length).SequenceEqual(name.Cast<object>());

    private Formula.Text Quoted()
    {
        var words = Take(letter => letter != '\'');
        position += Current is '\'' ? 1 : throw Error("a quotation is never closed");
        return new Formula.Text(words);
    }

    private string Take(Func<char, bool> belongs)
    {
        var start = position;
        while (Current is char letter && belongs(letter))
        {
            position++;
        }

        return string.Concat(items[start..position]);
    }

    private object? SkipSpaces()
    {
        Take(char.IsWhiteSpace);
        return Current;
    }

    private MarkovException Error(string fault) =>
        new($"The formula {Wording.Quote(string.Concat(items))} cannot be typeset: {fault}.");
}
