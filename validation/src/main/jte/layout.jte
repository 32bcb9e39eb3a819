@import org.discmodes.validation.report.Html
@param String title
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>${title}</title>
$unsafe{Html.style()}
</head>
<body>
<main>
<h1>${title}</h1>
${body}
</main>
$unsafe{Html.scripts()}
</body>
</html>
