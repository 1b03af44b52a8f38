using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Recognises what is left of an exercise's <c>ToDo</c> or <c>throw ToDo;</c> beside the student's answer.</summary>
internal static class Placeholders
{
    private const string Beside = "`ToDo` only marks the gap. Delete it, and write your answer in its place.";
    private const string Thrown = "`throw` only marked the gap. A function gives its result with `return`.";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.Find(@"\bToDo *(=(?![=>]) *)?(?=[\w(""\[])") is [var gap, ..])
        {
            yield return Mend.Replace(Beside, Fault.SpanOf(gap), "");
        }

        if (fault is { Id: "CS0029" or "CS0155", Node.Parent: ThrowStatementSyntax statement })
        {
            // Text after throw is likelier a message than a result, unless the function returns text.
            var isText = Types.IsText(fault.Draft.TypeOf(fault.Node));
            yield return Mend.Replace(Thrown, statement.ThrowKeyword.Span, "return") with
            {
                IsGuess = isText,
            };
        }
    }
}
