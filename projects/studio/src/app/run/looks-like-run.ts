/** Whether a file starts as dbt's and Argo's records do. */
export async function looksLikeRun(file: File): Promise<boolean> {
  const head = (await file.slice(0, 20_000).text()).replaceAll('\0', '');
  return /"(dbt_version|outboundNodes|boundaryID|compressedNodes)"\s*:|"apiVersion"\s*:\s*"argoproj\.io/.test(
    head,
  );
}
