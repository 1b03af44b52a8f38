using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting;

/// <summary>A call of <c>Check</c> in an answer cell.</summary>
/// <param name="Id">The question's id.</param>
/// <param name="Source">The call as it is written.</param>
/// <param name="HoldsPlaceholder">Whether <c>ToDo</c> stands in the call itself, and not above it.</param>
/// <param name="Answer">The expression that is checked.</param>
internal sealed record CheckCall(string Id, string Source, bool HoldsPlaceholder, string Answer);

/// <summary>Reads what a cell's C# says about questions. Comments and strings do not count.</summary>
internal static class AnswerCell
{
    /// <summary>The first check of each question, if the cell has a <c>ToDo</c> for a student to replace.</summary>
    public static IReadOnlyList<CheckCall> ChecksIn(Cell cell)
    {
        if (cell.Language != Languages.CSharp || Parse(cell.Source) is var code && !HasPlaceholder(code))
        {
            return [];
        }

        return [.. CallsOf("Check", code).Select(AsCheck).OfType<CheckCall>().DistinctBy(call => call.Id)];
    }

    /// <summary>Whether the cell checks a question, with or without a <c>ToDo</c>.</summary>
    public static bool Checks(Cell cell, string id) =>
        cell.IsCode
        && CallsOf("Check", Parse(cell.Source))
            .Any(call => id.Equals(AsCheck(call)?.Id, StringComparison.OrdinalIgnoreCase));

    public static bool WritesLesson(string source) =>
        source.Contains("Lesson", StringComparison.Ordinal) && CallsOf("Lesson", Parse(source)).Any();

    private static SyntaxNode Parse(string source) => CellCompiler.Parse(source).GetRoot();

    private static bool HasPlaceholder(SyntaxNode code) =>
        code.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name => name.Identifier.Text == "ToDo");

    private static IEnumerable<InvocationExpressionSyntax> CallsOf(string method, SyntaxNode code) =>
        code.DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.Expression.GetLastToken().Text == method);

    private static CheckCall? AsCheck(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: string id } }, var answer]
            ? new(id, call.ToString(), HasPlaceholder(call), answer.Expression.ToString())
            : null;
}
