namespace Markov.Problems;

internal sealed partial record QuestionOptions
{
    /// <summary>The unit in which the answer is asked for, such as "years", "per hour" or "$".</summary>
    public string? Unit { get; init; }

    /// <summary>Whether a unit is refused on an answer that is taken for a probability.</summary>
    public bool HasStrictUnits { get; init; }

    /// <summary>What the question calls each part of a tuple.</summary>
    public IReadOnlyList<string>? PartNames { get; init; }

    public QuestionOptions WithUnit(string unit)
    {
        if (string.IsNullOrWhiteSpace(unit))
        {
            throw new MarkovException("In takes the name of a unit, such as \"years\", \"per hour\" or \"$\".");
        }

        return this with
        {
            Unit = unit.Trim(),
        };
    }

    public QuestionOptions WithPartNames(string[] names)
    {
        if (names is not [_, _, ..] || names.Any(string.IsNullOrWhiteSpace))
        {
            throw new MarkovException("Parts takes a name for each part of a tuple, such as \"mean\", \"variance\".");
        }

        string[] trimmed = [.. names.Select(name => name.Trim())];
        if (trimmed.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new MarkovException($"Parts is given {Wording.Quote(twice.Key)} twice. Give each part its own name.");
        }

        return this with
        {
            PartNames = trimmed,
        };
    }
}
