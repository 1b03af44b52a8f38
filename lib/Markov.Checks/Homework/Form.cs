using System.Diagnostics;
using System.Text.Json.Serialization;

namespace Markov.Checks;

/// <summary>A <see cref="Shape"/> as plain data, for a handout to carry.</summary>
internal sealed record Form(
    string Kind,
    IReadOnlyList<Form> Parts,
    IReadOnlyList<string>? Names = null,
    int Count = 0,
    IReadOnlyList<bool>? Traits = null
)
{
    public FormulaScope? Scope { get; init; }

    /// <summary>The unit that the question states.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether a unit is refused. That tells of the answer's size, so only a checked question's form says so.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsUnitless { get; init; }

    /// <summary>The states of the chain from which a name comes. Only a checked question's form has them.</summary>
    public IReadOnlyList<string>? States { get; init; }

    /// <summary>What a model or a system of equations needs besides, as JSON.</summary>
    public string? Details { get; init; }

    /// <param name="shape">Any shape but a function's.</param>
    /// <param name="revealing">
    /// Whether to keep names that are known only because they occur in the right answer.
    /// </param>
    public static Form Of(Shape shape, bool revealing) =>
        shape switch
        {
            NumberShape number => new(
                "number",
                [],
                Traits: [number.MayBeProbability, number.IsSymbolic, number.MayBeMissing || !revealing]
            )
            {
                Scope = revealing ? number.Scope : number.Scope?.Unrevealing(),
                Unit = number.Unit,
                IsUnitless = revealing && number.IsUnitless,
            },
            FlagShape flag => new("flag", [], Traits: [flag.IsStar]),
            NameShape name => new("name", [], name.IsComplete || revealing ? name.Known : [], Traits: [name.IsComplete])
            {
                States = revealing ? name.States : null,
            },
            VectorShape vector => new("vector", [Of(vector.Entry, revealing)], vector.Labels, vector.Count),
            MatrixShape matrix => new("matrix", [Of(matrix.Rows, revealing)]),
            PathShape path => new("path", [Of(path.Name, revealing)]),
            SetShape set => new("set", [Of(set.Member, revealing)]),
            PartsShape parts => new("parts", [.. parts.Shapes.Select(part => Of(part, revealing))], parts.Names),
            _ => ModelKey.FormOf(shape, revealing) ?? throw new UnreachableException(),
        };

    public Shape ToShape() =>
        Kind switch
        {
            "number" => new NumberShape(Traits![0], Traits[1], Traits[2])
            {
                Scope = Scope,
                Unit = Unit,
                IsUnitless = IsUnitless,
            },
            "flag" => new FlagShape(Traits![0]),
            "name" => new NameShape(Names!, Traits![0]) { States = States },
            "vector" => new VectorShape(Parts[0].ToShape(), Count, Names),
            "matrix" => new MatrixShape((VectorShape)Parts[0].ToShape()),
            "path" => new PathShape((NameShape)Parts[0].ToShape()),
            "set" => new SetShape(Parts[0].ToShape()),
            _ => ModelKey.FromForm(this) ?? new PartsShape([.. Parts.Select(part => part.ToShape())]) { Names = Names },
        };
}
