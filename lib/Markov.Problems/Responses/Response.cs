using System.Globalization;

namespace Markov.Problems;

/// <summary>How a number was written, which decides whether it may have been rounded.</summary>
internal enum NumberForm
{
    Whole,
    Fraction,
    Decimal,
}

/// <summary>
/// What a student handed in, as plain data: it holds none of their objects or code, and can go to another process.
/// </summary>
internal abstract record Response
{
    /// <summary>The value alone.</summary>
    public Response Bare => this is Divided divided ? divided.Value : this;

    /// <summary>The single values in a list or a table, in order. Any other response is its own only leaf.</summary>
    public IEnumerable<Response> Leaves() =>
        this switch
        {
            Items items => items.Values.SelectMany(value => value.Leaves()),
            Labelled labelled => labelled.Values.SelectMany(value => value.Leaves()),
            _ => [this],
        };

    /// <summary>A short form for messages.</summary>
    public sealed override string ToString() =>
        this switch
        {
            Number { Form: NumberForm.Decimal } number => Decimals.InMessage(number.Value),
            Number number => number.Value.ToString(),
            Infinite infinite => infinite.IsNegative ? "-∞" : "∞",
            Expression expression => expression.Source,
            Flag flag => flag.Value ? "true" : "false",
            Text text => text.Value,
            Items { IsTuple: true } tuple => $"({string.Join(", ", tuple.Values)})",
            Items items => $"[{string.Join(", ", items.Values)}]",
            Labelled labelled =>
                $"[{string.Join(", ", labelled.Labels.Zip(labelled.Values, (label, value) => $"{label}: {value}"))}]",
            Calls calls => string.Create(
                CultureInfo.InvariantCulture,
                $"a function, tried {calls.Results.Count} times"
            ),
            Unusable unusable => unusable.Reason,
            Divided divided => divided.Value.ToString(),
            ForbiddenCall => "a function",
            Missing => "null",
            _ => "ToDo",
        };

    /// <summary>The placeholder, untouched.</summary>
    public sealed record Blank : Response;

    /// <summary>C#'s null.</summary>
    public sealed record Missing : Response;

    /// <summary>Something that could not be taken down, with a sentence for the student.</summary>
    public sealed record Unusable(string Reason) : Response;

    public sealed record Number(Fraction Value, NumberForm Form) : Response
    {
        /// <summary>In a standard response, the closed form that has this value. It is not sent or stored.</summary>
        public object? Meaning { get; init; }
    }

    public sealed record Infinite(bool IsNegative = false) : Response;

    /// <summary>A formula in symbols, as text that the library can read back.</summary>
    public sealed record Expression(string Source) : Response
    {
        /// <summary>In a standard response, what the reader of formulas made of it. It is not sent or stored.</summary>
        public object? Meaning { get; init; }
    }

    public sealed record Flag(bool Value) : Response;

    /// <summary>Words, a state's name, or numbers typed as text. The question decides which.</summary>
    public sealed record Text(string Value) : Response
    {
        /// <summary>A record or an anonymous object as a named tuple, for where it does not stand for a state.</summary>
        public Items? Members { get; init; }
    }

    public sealed record Items(IReadOnlyList<Response> Values, bool IsTuple = false) : Response
    {
        /// <summary>What the source calls each member of a tuple, if it names any.</summary>
        public IReadOnlyList<string?>? Names { get; init; }

        /// <summary>The place of the member that has a name, whatever its capitals, or -1.</summary>
        public int PlaceOf(string name) =>
            Names?.ToList().FindIndex(own => name.Equals(own, StringComparison.OrdinalIgnoreCase)) ?? -1;
    }

    /// <summary>A whole answer, with the divisions that lost a fraction on the way to it. It is never a part.</summary>
    public sealed record Divided(Response Value, IReadOnlyList<WholeDivision> Divisions) : Response;

    /// <summary>Values by name. A labelled matrix is rows by name, each of them values by name.</summary>
    public sealed record Labelled(IReadOnlyList<string> Labels, IReadOnlyList<Response> Values) : Response;

    /// <summary>What a function returned for each input in turn, up to the first call that failed.</summary>
    public sealed record Calls(IReadOnlyList<Response> Results) : Response;
}
